// Matthias Hertel's LiquidCrystal_PCF8574.

#include <__backpack.h>

struct LiquidCrystal_PCF8574 : __BackpackLcd {
  LiquidCrystal_PCF8574(byte address = 0x27) { __attach(address); }
  void begin(byte columns, byte rows) { __power(__isLit); __begin(columns, rows, LCD_5x8DOTS); }
  bool isConnected() { return __transmit(__address, 0, 0); }
  using __Lcd::write;
  __WRITE_TEXT __WRITE_BYTES
};
