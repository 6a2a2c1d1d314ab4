// Adafruit's BMP085, BMP280 and BME280 libraries.

#include <Adafruit_Sensor.h>

#define BMP280_ADDRESS 0x77
#define BMP280_ADDRESS_ALT 0x76
#define BMP280_CHIPID 0x58

byte __barometer(void *owner, const byte *wiring, size_t);

class __Barometer {
  byte part;
 protected:
  enum { TEMPERATURE, PRESSURE, HUMIDITY };
  __Barometer(byte hasHumidity = false) : part(__barometer(this, &hasHumidity, hasHumidity)) {}
  long __read(byte quantity) { return delay(1), __ask(part, quantity); }
  // The international barometric formula.
  float __metres(float seaLevelPa) { return 44330 * (1 - __exactPow(__read(PRESSURE) / seaLevelPa, 0.1903)); }
 public:
  bool begin(byte = 0, byte = 0) { return Wire.begin(), true; }
  float readTemperature() { return __read(TEMPERATURE) / 100.0; }
};

struct Adafruit_BMP085 : __Barometer {
  long readPressure() { return __read(PRESSURE); }
  long readSealevelPressure(float metres = 0) { return readPressure() / __exactPow(1 - metres / 44330, 5.255); }
  float readAltitude(float seaLevelPa = 101325) { return __metres(seaLevelPa); }
};

struct Adafruit_BMP280 : __Barometer {
  enum { MODE_SLEEP, MODE_FORCED, MODE_NORMAL = 3 };
  enum { SAMPLING_NONE, SAMPLING_X1, SAMPLING_X2, SAMPLING_X4, SAMPLING_X8, SAMPLING_X16 };
  enum { FILTER_OFF, FILTER_X2, FILTER_X4, FILTER_X8, FILTER_X16 };
  enum { STANDBY_MS_1, STANDBY_MS_63, STANDBY_MS_125, STANDBY_MS_250, STANDBY_MS_500, STANDBY_MS_1000 };
  explicit Adafruit_BMP280(bool hasHumidity = false) : __Barometer(hasHumidity) {}
  // The readings have no noise to filter.
  void setSampling(...) {}
  bool takeForcedMeasurement() { return true; }
  byte sensorID() { return BMP280_CHIPID; }
  float readPressure() { return __read(PRESSURE); }
  float readAltitude(float seaLevelHpa = 1013.25) { return __metres(100 * seaLevelHpa); }
  Adafruit_Sensor *getTemperatureSensor() { return &thermometer; }
  Adafruit_Sensor *getPressureSensor() { return &barometer; }
 private:
  Adafruit_Sensor thermometer = {this, [](void *it) { return ((Adafruit_BMP280 *)it)->readTemperature(); }, {"BMP280", 1, 280, 85, -40, 0.01}};
  Adafruit_Sensor barometer = {this, [](void *it) { return ((Adafruit_BMP280 *)it)->readPressure() / 100; }, {"BMP280", 1, 280, 1100, 300, 0.012}};
};

struct Adafruit_BME280 : Adafruit_BMP280 {
  Adafruit_BME280() : Adafruit_BMP280(true) {}
  byte sensorID() { return 0x60; }
  float readHumidity() { return __read(HUMIDITY) / 100.0; }
};
