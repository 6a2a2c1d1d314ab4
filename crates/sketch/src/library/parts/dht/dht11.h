// Dhruba Saha's DHT11.

#include <__dht.h>

class DHT11 : __DhtReading {
  byte pin;
  unsigned long pause = 500;
 public:
  enum { ERROR_TIMEOUT = 253, ERROR_CHECKSUM };
  DHT11(byte pin) : pin(pin) { __attach(pin, 11); }
  void setDelay(unsigned long ms) { pause = ms; }
  int readTemperatureHumidity(int &temperature, int &humidity) {
    delay(pause);
    __measure(pin, 11);
    temperature = __celsius, humidity = __percent;
    return 0;
  }
  int readTemperature() { int celsius, percent; return readTemperatureHumidity(celsius, percent), celsius; }
  int readHumidity() { return readTemperature(), __percent; }
  static String getErrorString(int code) { return code == ERROR_TIMEOUT ? "Timeout" : "Bad checksum"; }
};
