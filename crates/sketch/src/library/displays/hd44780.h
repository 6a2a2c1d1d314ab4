// Bill Perry's hd44780, on pins or on a backpack that it finds by itself.

#include <__backpack.h>

class hd44780 : public __BackpackLcd {
  byte __column, __row;
  bool __wraps;
 protected:
  bool __hasPins;
  void __latch(bool isData, byte bits) { __hasPins ? __Lcd::__latch(isData, bits) : __BackpackLcd::__latch(isData, bits); }
 public:
  enum { RV_ENOERR, RV_EIO = -1, RV_EINVAL = -2, RV_ENOTSUP = -3, RV_ENXIO = -4 };
  int begin(byte columns, byte rows, byte font = LCD_5x8DOTS) {
    __hasPins ? __claim(&__leads) : __power(true);
    delay(__hasPins ? 100 : 50);
    __begin(columns, rows, font);
    return __hasPins || __transmit(__address, 0, 0) ? RV_ENOERR : RV_ENXIO;
  }
  int init() { return begin(16, 2); }
  void setBacklight(byte brightness) { if (!__hasPins) __BackpackLcd::setBacklight(brightness); }
  void backlight() { setBacklight(HIGH); }
  void noBacklight() { setBacklight(LOW); }
  void on() { display(); backlight(); }
  void off() { noBacklight(); noDisplay(); }
  void lineWrap() { __wraps = true; }
  void noLineWrap() { __wraps = false; }
  void setExecTimes(unsigned long, unsigned long) {}
  void clear() { __Lcd::clear(); __column = __row = 0; }
  void home() { __Lcd::home(); __column = __row = 0; }
  void setCursor(byte column, byte row) { __Lcd::setCursor(__column = column, __row = min(row, __rows - 1)); }
  // It reads const rows from flash, and goes back to where the text was.
  void createChar(byte slot, const void *rows) {
    __Lcd::createChar(slot, (const byte *)__fromFlash(rows));
    setCursor(__column, __row);
  }
  size_t write(byte code) {
    __Lcd::write(code);
    if (++__column >= __columns && __wraps) setCursor(0, (__row + 1) % __rows);
    return 1;
  }
  __WRITE_TEXT __WRITE_BYTES
  static void fatalError(int code) {
    for (pinMode(LED_BUILTIN, OUTPUT);; delay(1500)) {
      for (int edge = 0; edge < 2 * abs(code); edge++) digitalWrite(LED_BUILTIN, edge % 2 == 0), delay(edge % 2 ? 250 : 100);
    }
  }
};

struct hd44780_I2Cexp : hd44780 {
  hd44780_I2Cexp(byte address = 0x27, byte = 0, byte = 0) { __attach(address); }
};

struct hd44780_pinIO : hd44780 {
  hd44780_pinIO(byte rs, byte e, byte d4, byte d5, byte d6, byte d7) : hd44780_pinIO(rs, __UNWIRED, e, d4, d5, d6, d7) {}
  hd44780_pinIO(byte rs, byte rw, byte e, byte d4, byte d5, byte d6, byte d7) { __hasPins = true; __wire(rs, rw, e, d4, d5, d6, d7); }
  hd44780_pinIO(byte rs, byte e, byte d4, byte d5, byte d6, byte d7, byte light, byte level) : hd44780_pinIO(rs, e, d4, d5, d6, d7) {}
};
