// Enough of the two usual libraries, on Arduino's real core, for the sample sketches. Debian has neither.
#pragma once
#include <Wire.h>

class Display : public Print {
  byte control = 0x0C, columns;
  void send(byte value, bool isData) { latch(value >> 4, isData); latch(value & 15, isData); }
 protected:
  virtual void latch(byte nibble, bool isData) = 0;
  void start(byte width) {
    columns = width;
    for (byte step = 0; step < 4; step++) latch(step < 3 ? 3 : 2, false), delay(5);
    command(0x28), command(control), clear(), command(0x06);
  }
 public:
  size_t write(uint8_t code) { return send(code, true), 1; }
  void command(byte value) { send(value, false); }
  void clear() { command(1), delay(2); }
  void home() { command(2), delay(2); }
  void setCursor(byte column, byte row) { command(0x80 + row % 2 * 0x40 + row / 2 * columns + column); }
  void scrollDisplayLeft() { command(0x18); }
  void scrollDisplayRight() { command(0x1C); }
  void autoscroll() { command(0x07); }
  void noAutoscroll() { command(0x06); }
  void leftToRight() { command(0x06); }
  void rightToLeft() { command(0x04); }
  void cursor() { command(control |= 2); }
  void blink() { command(control |= 1); }
  void createChar(byte slot, const byte *rows) { command(0x40 + 8 * slot); for (byte at = 0; at < 8; at++) write(rows[at]); }
};

class LiquidCrystal : public Display {
  byte pins[6];
  void latch(byte nibble, bool isData) {
    digitalWrite(pins[0], isData);
    for (byte at = 0; at < 4; at++) digitalWrite(pins[2 + at], nibble >> at & 1);
    digitalWrite(pins[1], HIGH), digitalWrite(pins[1], LOW), delayMicroseconds(100);
  }
 public:
  template <class... Pins> LiquidCrystal(Pins... all) : pins{(byte)all...} {}
  void begin(byte columns, byte) { for (byte pin : pins) pinMode(pin, OUTPUT); start(columns); }
};

class LiquidCrystal_I2C : public Display {
  byte address, width, light = 0;
  void expose(byte port) { Wire.beginTransmission(address), Wire.write(port | light), Wire.endTransmission(); }
  void latch(byte nibble, bool isData) { for (byte step = 0; step < 3; step++) expose(nibble << 4 | step % 2 * 4 | isData); }
 public:
  LiquidCrystal_I2C(byte address, byte columns, byte) : address(address), width(columns) {}
  void init() { Wire.begin(), delay(50), expose(0), delay(1000), start(width); }
  void backlight() { light = 8, expose(0); }
};
