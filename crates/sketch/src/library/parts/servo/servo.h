// Arduino's Servo.

#define MIN_PULSE_WIDTH 544
#define MAX_PULSE_WIDTH 2400

byte __servo(void *owner, const byte *wiring, size_t);

class Servo {
  int least = MIN_PULSE_WIDTH, most = MAX_PULSE_WIDTH, width = 1500;
  byte part;
  bool isAttached;
 public:
  byte attach(int pin, int leastUs = MIN_PULSE_WIDTH, int mostUs = MAX_PULSE_WIDTH) {
    byte wiring = pin;
    part = __servo(this, &wiring, 1);
    pinMode(pin, OUTPUT);
    least = leastUs, most = mostUs, isAttached = true;
    __tell(part, 0, read());
    return part;
  }
  void detach() { isAttached = false; }
  bool attached() { return isAttached; }
  // A value that is too large for an angle is a pulse's width.
  void write(int value) { writeMicroseconds(value < MIN_PULSE_WIDTH ? map(constrain(value, 0, 180), 0, 180, least, most) : value); }
  void writeMicroseconds(int us) {
    int old = width;
    width = constrain(us, least, most);
    if (isAttached && width != old) __tell(part, 0, read());
  }
  int readMicroseconds() { return width; }
  int read() { return map(width + 1, least, most, 0, 180); }
};
