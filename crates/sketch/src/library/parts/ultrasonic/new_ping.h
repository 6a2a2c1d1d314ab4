// Tim Eckel's NewPing, without its timer.

#define MAX_SENSOR_DISTANCE 500
#define US_ROUNDTRIP_CM 57
#define US_ROUNDTRIP_IN 146
#define NO_ECHO 0

class NewPing {
  byte part;
  unsigned reach;
 public:
  NewPing(byte triggerPin, byte echoPin, unsigned cm = MAX_SENSOR_DISTANCE) : reach(cm) {
    byte wiring[] = {echoPin, triggerPin};
    part = __ultrasonic(this, wiring, 2);
    pinMode(echoPin, INPUT), pinMode(triggerPin, OUTPUT);
  }
  unsigned ping(unsigned cm = 0) {
    if (cm) reach = cm;
    delayMicroseconds(470);
    return __echo(part, (min(reach, MAX_SENSOR_DISTANCE) + 1) * US_ROUNDTRIP_CM);
  }
  unsigned long ping_cm(unsigned cm = 0) { return convert_cm(ping(cm)); }
  unsigned long ping_in(unsigned cm = 0) { return convert_in(ping(cm)); }
  // An echo has no noise here, so the last is as good as the median.
  unsigned long ping_median(byte count = 5, unsigned cm = 0) { return delay(count ? 30 * (count - 1) : 0), ping(cm); }
  static unsigned convert_cm(unsigned us) { return us / US_ROUNDTRIP_CM; }
  static unsigned convert_in(unsigned us) { return us / US_ROUNDTRIP_IN; }
};
