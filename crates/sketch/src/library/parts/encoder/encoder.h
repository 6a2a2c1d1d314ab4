// Paul Stoffregen's Encoder.

byte __encoder(void *owner, const byte *wiring, size_t);

class Encoder {
  byte part;
  long zero;
 public:
  Encoder(byte pin1, byte pin2) {
    byte wiring[] = {pin1, pin2};
    part = __encoder(this, wiring, 2);
    pinMode(pin1, INPUT_PULLUP), pinMode(pin2, INPUT_PULLUP);
  }
  long read() { return __ask(part, 0) - zero; }
  void write(long count) { zero += read() - count; }
  long readAndReset() { long count = read(); return zero += count, count; }
};
