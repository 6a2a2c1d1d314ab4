// Miles Burton's DallasTemperature.

#include <OneWire.h>

#define DEVICE_DISCONNECTED_C -127
#define DEVICE_DISCONNECTED_F -196.6
#define DEVICE_DISCONNECTED_RAW -7040
typedef byte DeviceAddress[8];

class DallasTemperature {
  OneWire *bus;
  byte bits = 12;
  bool waits = true;
  void command(byte function) { bus->reset(); bus->skip(); bus->write(function); }
 public:
  DallasTemperature(OneWire *bus = 0) : bus(bus) {}
  void setOneWire(OneWire *to) { bus = to; }
  void begin() { bus->reset(); }
  byte getDeviceCount() { return 1; }
  byte getDS18Count() { return 1; }
  bool getAddress(byte *address, byte index) { return bus->reset_search(), index == 0 && bus->search(address); }
  bool isConnected(const byte *) { return bus->reset(); }
  bool isParasitePowerMode() { return false; }
  byte getResolution(const byte * = 0) { return bits; }
  void setResolution(byte wanted) {
    bits = constrain(wanted, 9, 12);
    command(0x4E);
    bus->write(0x4B), bus->write(0x46), bus->write(bits - 9 << 5 | 0x1F);
  }
  bool setResolution(const byte *, byte wanted, bool = false) { return setResolution(wanted), true; }
  void setWaitForConversion(bool isWanted) { waits = isWanted; }
  bool isConversionComplete() { return bus->read_bit(); }
  int millisToWaitForConversion(byte bits) { return ceil(750.0 / (1 << 12 - bits)); }
  void requestTemperatures() { for (command(0x44); waits && !isConversionComplete();) delay(5); }
  bool requestTemperaturesByAddress(const byte *) { return requestTemperatures(), true; }
  bool requestTemperaturesByIndex(byte index) { return requestTemperatures(), index == 0; }
  // In 128ths of a degree.
  long getTemp(const byte *) {
    byte scratchpad[9];
    command(0xBE);
    bus->read_bytes(scratchpad, 9);
    return (int)word(scratchpad[1], scratchpad[0]) * 8L;
  }
  float getTempC(const byte *address) { return getTemp(address) / 128.0; }
  float getTempF(const byte *address) { return toFahrenheit(getTempC(address)); }
  float getTempCByIndex(byte index) { return index ? DEVICE_DISCONNECTED_C : getTempC(0); }
  float getTempFByIndex(byte index) { return index ? DEVICE_DISCONNECTED_F : getTempF(0); }
  static float toFahrenheit(float celsius) { return celsius * 1.8 + 32; }
  static float toCelsius(float fahrenheit) { return (fahrenheit - 32) / 1.8; }
};
