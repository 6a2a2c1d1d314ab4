// The three libraries that are called LiquidCrystal_I2C: the Library Manager's, de Brabander's and
// Malpartida's NewLiquidCrystal. The constructor and the way of beginning tell them apart.

#include <__backpack.h>

#define POSITIVE 0
#define NEGATIVE 1
#define BACKLIGHT_OFF 0
#define BACKLIGHT_ON 255
// The fork by enjoyneering names the two usual addresses so.
enum { PCF8574_ADDR_A21_A11_A01 = 0x27, PCF8574A_ADDR_A21_A11_A01 = 0x3F };
#define LCD_BACKLIGHT 0x08
#define LCD_NOBACKLIGHT 0x00

class LiquidCrystal_I2C : public __BackpackLcd {
  // Only Malpartida's is made with no size.
  bool __isMalpartida = true;
  byte __font;
 public:
  LiquidCrystal_I2C(byte address) { __attach(address); }
  LiquidCrystal_I2C(byte address, byte columns, byte rows, byte font = LCD_5x8DOTS) : __font(font) {
    __attach(address);
    // Malpartida's takes pins here.
    if (columns < 8) return;
    __isMalpartida = false;
    __allowsOneRowMore = true;
    __size(__display, __columns = columns, __rows = rows);
    setRowOffsets(0, 0x40, 0x14, 0x54);
  }
  LiquidCrystal_I2C(byte address, byte e, byte rw, byte rs, byte db4, byte, byte, byte, byte light = 255, byte polarity = POSITIVE) {
    // That fork gives the display's own pin numbers, for the common backpack.
    if (db4 < 8) __e = e & 7, __rs = rs & 7, __db4 = db4;
    __address = address;
    setBacklightPin(light < 8 ? light : db4 ? 3 : 7, polarity);
  }
  void setBacklightPin(byte light, byte polarity) {
    __light = light & 7;
    __isLightInverted = polarity;
    __attach(__address);
  }

  bool begin(byte columns, byte rows, byte font = LCD_5x8DOTS) {
    __size(__display, columns, rows);
    if (__isMalpartida) __power(true), __lightChosen(__display), delay(50);
    else delay(50), __expose(0), delay(1000);
    __initialise(columns, rows, font);
    if (!__isMalpartida) home();
    // Only Malpartida's knows that a 16×4's lower rows start elsewhere.
    if (!__isMalpartida || columns != 16 || rows != 4) setRowOffsets(0, 0x40, 0x14, 0x54);
    return __begun(__display), true;
  }
  void init() { Wire.begin(); begin(__columns, __rows, __font); }
  void init(int sda, int scl) { __otherBoard(); init(); }
  // De Brabander's turns the light on here, and the Library Manager's does not.
  void begin() { Wire.begin(); backlight(); init(); }

  // The other two have only write(byte), which takes the text's address for a character.
  size_t write(String text) { return __isMalpartida ? print(text) : __Lcd::write(0xA1 + text[0] % 63); }
  using __Lcd::write;
  __WRITE_BYTES
  void on() { if (__isMalpartida) display(), backlight(); }
  void off() { if (__isMalpartida) noBacklight(), noDisplay(); }
  bool getBacklight() { return __isLit; }
  void printstr(const char *text) { print(text); }
  void load_custom_character(byte slot, const byte *rows) { createChar(slot, rows); }
  __SWITCH(cursor_on, cursor_off, __control, LCD_CURSORON)
  __SWITCH(blink_on, blink_off, __control, LCD_BLINKON)
};
typedef LiquidCrystal_I2C LCD;
