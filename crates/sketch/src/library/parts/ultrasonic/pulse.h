byte __ultrasonic(void *owner, const byte *wiring, size_t);
// Lists the pin among those that the sketch has read.
void __slider(byte);

// Microseconds, or 0 once the timeout has passed.
unsigned long __echo(byte part, unsigned long timeout) {
  unsigned long width = __ask(part, 0);
  if (width > timeout) width = 0;
  _delay_us(width ? width : timeout);
  return width;
}
unsigned long pulseIn(byte pin, byte, unsigned long timeout = 1000000) {
  __slider(pin);
  return __echo(__ultrasonic(0, &pin, 1), timeout);
}
#define pulseInLong pulseIn
