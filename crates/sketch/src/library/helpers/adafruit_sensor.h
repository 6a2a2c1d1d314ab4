// Adafruit's Unified Sensor, behind which its libraries put a sensor's quantities.

struct sensors_event_t { union { float temperature, relative_humidity, pressure; }; };
struct sensor_t { char name[12]; long version, sensor_id; float max_value, min_value, resolution; long min_delay; };

struct Adafruit_Sensor {
  void *owner;
  float (*measure)(void *owner);
  sensor_t details;
  bool getEvent(sensors_event_t *event) { return event->temperature = measure(owner), true; }
  void getSensor(sensor_t *sensor) { *sensor = details; }
  void printSensorDetails() { Serial.print("Sensor: "); Serial.println(details.name); }
};
