// Winlin's SimpleDHT.

#include <__dht.h>

#define SimpleDHTErrSuccess 0
#define SimpleDHTErrCode(error) ((error) & 0xFF)
#define SimpleDHTErrDuration(error) ((error) >> 8 & 0xFF)

class SimpleDHT : __DhtReading {
  byte pin, model;
  template <class T> int give(T *temperature, T *humidity) {
    __measure(pin, model);
    if (temperature) *temperature = __celsius;
    if (humidity) *humidity = __percent;
    return SimpleDHTErrSuccess;
  }
 public:
  SimpleDHT(byte pin, byte model) : pin(pin), model(model) {}
  int read(byte *temperature, byte *humidity, byte *) { return give(temperature, humidity); }
  int read2(float *temperature, float *humidity, byte *) { return give(temperature, humidity); }
  int read(byte dataPin, byte *temperature, byte *humidity, byte *) { return pin = dataPin, give(temperature, humidity); }
  int read2(byte dataPin, float *temperature, float *humidity, byte *) { return pin = dataPin, give(temperature, humidity); }
};
struct SimpleDHT11 : SimpleDHT { SimpleDHT11(byte pin = 255) : SimpleDHT(pin, 11) {} };
struct SimpleDHT22 : SimpleDHT { SimpleDHT22(byte pin = 255) : SimpleDHT(pin, 22) {} };
