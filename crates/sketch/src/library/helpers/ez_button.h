// ArduinoGetStarted's ezButton.

#include <Bounce2.h>

enum { COUNT_FALLING, COUNT_RISING, COUNT_BOTH };

class ezButton {
  Bounce contact;
  byte pin, counted;
  unsigned long count;
 public:
  ezButton(int pin, int mode = INPUT_PULLUP) : pin(pin) { contact.attach(pin, mode); contact.interval(0); }
  void setDebounceTime(unsigned long ms) { contact.interval(ms); }
  void setCountMode(int mode) { counted = mode; }
  void loop() { if (contact.update() && (counted == COUNT_BOTH || counted == contact.read())) count++; }
  int getState() { return contact.read(); }
  int getStateRaw() { return digitalRead(pin); }
  bool isPressed() { return contact.fell(); }
  bool isReleased() { return contact.rose(); }
  unsigned long getCount() { return count; }
  void resetCount() { count = 0; }
};
