// The libraries that are called Ultrasonic: Erick Simões's, ITead's and Grove's.

#define CM 28
#define INC 71

class Ultrasonic {
  byte part;
  unsigned long timeout;
 public:
  Ultrasonic(byte pin) : Ultrasonic(pin, pin) {}
  Ultrasonic(byte triggerPin, byte echoPin, unsigned long us = 30000) : timeout(us) {
    byte wiring[] = {echoPin, triggerPin};
    part = __ultrasonic(this, wiring, 2);
  }
  void setTimeout(unsigned long us) { timeout = us; }
  long timing() { return __echo(part, timeout); }
  long Timing() { return timing(); }
  unsigned read(byte unit = CM) { return timing() / unit / 2; }
  unsigned distanceRead(byte unit = CM) { return read(unit); }
  long Ranging(int unit) { return timing() / (unit == INC ? 74 : 29) / 2; }
  long MeasureInCentimeters() { return Ranging(CM); }
  long MeasureInInches() { return Ranging(INC); }
};
