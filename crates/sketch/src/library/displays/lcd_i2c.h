// Blackhack's LCD_I2C.

#include <__backpack.h>

struct LCD_I2C : __BackpackLcd {
  LCD_I2C(byte address, byte columns = 16, byte rows = 2) {
    __attach(address);
    __size(__display, __columns = columns, __rows = rows);
  }
  void begin(bool = true) { __power(__isLit); __begin(__columns, __rows, LCD_5x8DOTS); }
  void begin(TwoWire *) { begin(); }
};
