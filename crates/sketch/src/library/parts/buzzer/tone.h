byte __buzzer(void *owner, const byte *wiring, size_t);

void tone(byte pin, unsigned hertz, unsigned long ms = 0) {
  enum { HERTZ, LENGTH };
  byte part = __buzzer(0, &pin, 1);
  pinMode(pin, OUTPUT);
  __tell(part, HERTZ, hertz);
  if (ms) __tell(part, LENGTH, ms);
}
void noTone(byte pin) { tone(pin, 0); digitalWrite(pin, LOW); }
