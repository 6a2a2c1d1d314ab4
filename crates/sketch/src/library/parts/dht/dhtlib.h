// Rob Tillaart's DHTlib.

#include <__dht.h>

#define DHT_LIB_VERSION "0.1.36"
enum { DHTLIB_OK, DHTLIB_ERROR_CHECKSUM = -1, DHTLIB_ERROR_TIMEOUT = -2, DHTLIB_ERROR_CONNECT = -3, DHTLIB_ERROR_ACK_L = -4, DHTLIB_ERROR_ACK_H = -5 };

struct dht : __DhtReading {
  float temperature, humidity;
  int read11(byte pin) { __measure(pin, 11); temperature = trunc(__celsius); humidity = __percent; return DHTLIB_OK; }
  int read22(byte pin) { __measure(pin, 22); temperature = __celsius; humidity = __percent; return DHTLIB_OK; }
  int read21(byte pin) { return read22(pin); }
  int read(byte pin) { return read22(pin); }
};
