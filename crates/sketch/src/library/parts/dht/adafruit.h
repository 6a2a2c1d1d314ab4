// Adafruit's DHT sensor library, plain and unified.

#include <Adafruit_Sensor.h>
#include <__dht.h>

const byte DHT11 = 11, DHT12 = 12, DHT21 = 21, DHT22 = 22, AM2301 = 21;

class DHT : __DhtReading {
  byte pin, model;
  unsigned long readAt = -2000;
 public:
  DHT(byte pin, byte model, byte = 6) : pin(pin), model(model) { __attach(pin, model); }
  void begin(byte = 55) { pinMode(pin, INPUT_PULLUP); readAt = millis() - 2000; }
  // It asks the sensor every two seconds at most.
  bool read(bool isForced = false) {
    if (isForced || millis() - readAt >= 2000) readAt = millis(), __measure(pin, model);
    return true;
  }
  float readTemperature(bool isFahrenheit = false, bool isForced = false) {
    read(isForced);
    return isFahrenheit ? convertCtoF(__celsius) : __celsius;
  }
  float readHumidity(bool isForced = false) { return read(isForced), __percent; }
  float convertCtoF(float celsius) { return celsius * 1.8 + 32; }
  float convertFtoC(float fahrenheit) { return (fahrenheit - 32) * 0.55555; }
  float computeHeatIndex(bool isFahrenheit = true) { return computeHeatIndex(readTemperature(isFahrenheit), readHumidity(), isFahrenheit); }
  // The US National Weather Service's equations, after Steadman and Rothfusz.
  float computeHeatIndex(float temperature, float h, bool isFahrenheit = true) {
    float t = isFahrenheit ? temperature : convertCtoF(temperature);
    float index = (t + 61 + (t - 68) * 1.2 + h * 0.094) / 2;
    if (index > 79) {
      index = -42.379 + h * (10.14333127 - 0.05481717 * h)
        + t * (2.04901523 + h * (-0.22475541 + 0.00085282 * h))
        + t * t * (-0.00683783 + h * (0.00122874 - 0.00000199 * h));
      if (h < 13 && t >= 80 && t <= 112) index -= (13 - h) / 4 * sqrt((17 - fabs(t - 95)) / 17);
      if (h > 85 && t >= 80 && t <= 87) index += (h - 85) / 10 * (87 - t) / 5;
    }
    return isFahrenheit ? index : convertFtoC(index);
  }
};

struct DHT_Unified : DHT {
  DHT_Unified(byte pin, byte model) : DHT(pin, model) {}
  Adafruit_Sensor temperature() { return {this, [](void *it) { return ((DHT *)it)->readTemperature(); }, {"DHT", 1, -1, 80, -40, 0.1, 2000000}}; }
  Adafruit_Sensor humidity() { return {this, [](void *it) { return ((DHT *)it)->readHumidity(); }, {"DHT", 1, -1, 100, 0, 0.1, 2000000}}; }
};
