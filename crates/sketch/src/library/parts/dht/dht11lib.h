// The Arduino Playground's dht11.

#include <__dht.h>

#define DHT11LIB_VERSION "0.4.1"
enum { DHTLIB_OK, DHTLIB_ERROR_CHECKSUM = -1, DHTLIB_ERROR_TIMEOUT = -2 };

struct dht11 : __DhtReading {
  int temperature, humidity;
  int read(byte pin) { __measure(pin, 11); temperature = __celsius; humidity = __percent; return DHTLIB_OK; }
};
