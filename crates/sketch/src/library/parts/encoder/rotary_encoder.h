// Matthias Hertel's RotaryEncoder.

#include <Encoder.h>

class RotaryEncoder {
  Encoder counter;
  long position, reported;
  byte counts;
 public:
  enum class Direction { NOROTATION, CLOCKWISE, COUNTERCLOCKWISE = -1 };
  enum class LatchMode { FOUR3 = 1, FOUR0, TWO03 };
  RotaryEncoder(int pin1, int pin2, LatchMode mode = LatchMode::FOUR0) : counter(pin1, pin2), counts(mode == LatchMode::TWO03 ? 2 : 4) {}
  void tick() { if (counter.read() % counts == 0) position = counter.read() / counts; }
  long getPosition() { return position; }
  void setPosition(long to) { counter.write((reported = position = to) * counts + counter.read() % counts); }
  Direction getDirection() {
    long moved = position - reported;
    reported = position;
    return (Direction)constrain(moved, -1, 1);
  }
};
