// Arduino's own LiquidCrystal.

#include <__lcd.h>

#define __LOW_PINS byte d0, byte d1, byte d2, byte d3
#define __HIGH_PINS byte d4, byte d5, byte d6, byte d7

class LiquidCrystal : public __Lcd {
  void __prepare() {
    __claim(&__leads);
    // That many microseconds overflow on an Uno, and take under one millisecond.
    delayMicroseconds(50000);
  }
  // The constructor starts the display as one row of 16.
  void __start() { __prepare(); __initialise(16, 1, LCD_5x8DOTS); }
 public:
  LiquidCrystal(byte rs, byte e, __HIGH_PINS) : LiquidCrystal(rs, __UNWIRED, e, d4, d5, d6, d7) {}
  LiquidCrystal(byte rs, byte rw, byte e, __HIGH_PINS) { __wire(rs, rw, e, d4, d5, d6, d7); __start(); }
  LiquidCrystal(byte rs, byte e, __LOW_PINS, __HIGH_PINS) : LiquidCrystal(rs, __UNWIRED, e, d0, d1, d2, d3, d4, d5, d6, d7) {}
  LiquidCrystal(byte rs, byte rw, byte e, __LOW_PINS, __HIGH_PINS) { __wire({rs, rw, e, {d0, d1, d2, d3, d4, d5, d6, d7}}); __start(); }
  void begin(byte columns, byte rows, byte font = LCD_5x8DOTS) { __prepare(); __begin(columns, rows, font); }
  // With these, write(0) is ambiguous, as it is on an Uno.
  using Print::write;
};
