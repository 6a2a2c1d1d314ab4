// Arduino's Stepper, with two or four wires.

class Stepper {
  byte pins[4], count, phase;
  int steps;
  unsigned long us;
  void wire() { for (byte at = 0; at < count; at++) pinMode(pins[at], OUTPUT); }
 public:
  Stepper(int steps, int pin1, int pin2) : pins{pin1, pin2}, count(2), steps(steps) { wire(); }
  Stepper(int steps, int pin1, int pin2, int pin3, int pin4) : pins{pin1, pin2, pin3, pin4}, count(4), steps(steps) { wire(); }
  void setSpeed(long rpm) { us = 60000000 / steps / rpm; }
  void step(int wanted) {
    // A digit for each phase, with the first wire in its lowest bit.
    unsigned levels = count == 2 ? 0x0132 : 0x9A65;
    for (unsigned left = abs(wanted); left--; _delay_us(us)) {
      phase = phase + (wanted > 0 ? 1 : 3) & 3;
      for (byte at = 0; at < count; at++) digitalWrite(pins[at], levels >> 4 * phase + at & 1);
    }
  }
};
