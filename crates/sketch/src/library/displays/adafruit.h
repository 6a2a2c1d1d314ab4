// Adafruit_LiquidCrystal, on pins or on Adafruit's MCP23008 backpack.

#include <__backpack.h>

class Adafruit_LiquidCrystal : public __Lcd {
  enum { DIRECTION = 0, PORT = 9, RS = 1, E = 2, DB4 = 3, LIGHT = 7 };
  byte __address, __port;
  void __set(byte at, byte value) {
    byte bytes[] = {at, value};
    __transmit(__address, bytes, 2);
  }
  void __latch(bool isData, byte bits) {
    if (!__address) return __Lcd::__latch(isData, bits);
    __set(PORT, __port = __port & 1 << LIGHT | bits >> 4 << DB4 | isData << RS);
    __set(PORT, __port | 1 << E);
    __set(PORT, __port);
    delayMicroseconds(100);
  }
 public:
  // It takes the address, or the number that the jumpers make.
  Adafruit_LiquidCrystal(byte address) : __address(address >> 3 == 4 ? address : 0x20 + min(address, 7)) {
    __display = __backpack(this, __address, __MCP23008);
  }
  Adafruit_LiquidCrystal(byte rs, byte e, byte d4, byte d5, byte d6, byte d7) { __wire(rs, __UNWIRED, e, d4, d5, d6, d7); }
  bool begin(byte columns, byte rows, byte font = LCD_5x8DOTS) {
    if (__address) Wire.begin(), __set(DIRECTION, 0x01), __set(PORT, __port = 1 << LIGHT);
    else __claim(&__leads);
    delay(50);
    __begin(columns, rows, font);
    setRowOffsets(0, 0x40, 0x14, 0x54);
    return __allowsOneRowMore = true;
  }
  void setBacklight(byte isLit) {
    if (__address) __lightChosen(__display), __set(PORT, bitWrite(__port, LIGHT, isLit));
  }
};
