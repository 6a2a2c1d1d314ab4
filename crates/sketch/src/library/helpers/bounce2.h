// Thomas Ouellet Fredericks's Bounce2.

class Bounce {
  byte pin;
  bool level, steady, hasChanged;
  unsigned wait = 10;
  unsigned long movedAt, changedAt, lasted;
 public:
  Bounce() {}
  Bounce(byte pin, unsigned long ms) : wait(ms) { attach(pin); }
  void attach(int inputPin) { level = steady = digitalRead(pin = inputPin); }
  void attach(int inputPin, int mode) { pinMode(inputPin, mode); attach(inputPin); }
  void interval(unsigned ms) { wait = ms; }
  bool update() {
    if (digitalRead(pin) != level) level = !level, movedAt = millis();
    hasChanged = level != steady && millis() - movedAt >= wait;
    if (hasChanged) steady = level, lasted = duration(), changedAt = millis();
    return hasChanged;
  }
  bool read() const { return steady; }
  bool changed() const { return hasChanged; }
  bool fell() const { return hasChanged && !steady; }
  bool rose() const { return hasChanged && steady; }
  bool fallingEdge() const { return fell(); }
  bool risingEdge() const { return rose(); }
  unsigned long duration() const { return millis() - changedAt; }
  unsigned long currentDuration() const { return duration(); }
  unsigned long previousDuration() const { return lasted; }
};

namespace Bounce2 {
class Button : public Bounce {
  bool pressedLevel = HIGH;
 public:
  void setPressedState(bool level) { pressedLevel = level; }
  bool isPressed() const { return read() == pressedLevel; }
  bool pressed() const { return changed() && isPressed(); }
  bool released() const { return changed() && !isPressed(); }
};
}
