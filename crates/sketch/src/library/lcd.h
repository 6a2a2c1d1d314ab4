// LiquidCrystal, and the three libraries that are called LiquidCrystal_I2C.
// `Lcd` holds what they share. A function with no body is in lcd.rs.

#define LCD_5x8DOTS 0x00
#define LCD_5x10DOTS 0x04

#define __LOW_PINS byte d0, byte d1, byte d2, byte d3
#define __HIGH_PINS byte d4, byte d5, byte d6, byte d7
LiquidCrystal __parallel(byte rs, byte e, __HIGH_PINS), __parallel(byte rs, byte e, __LOW_PINS, __HIGH_PINS);
#define __NARROW { return __parallel(rs, e, d4, d5, d6, d7); }
#define __WIDE { return __parallel(rs, e, d0, d1, d2, d3, d4, d5, d6, d7); }
LiquidCrystal LiquidCrystal::LiquidCrystal(byte rs, byte e, __HIGH_PINS) __NARROW
LiquidCrystal LiquidCrystal::LiquidCrystal(byte rs, byte rw, byte e, __HIGH_PINS) __NARROW
LiquidCrystal LiquidCrystal::LiquidCrystal(byte rs, byte e, __LOW_PINS, __HIGH_PINS) __WIDE
LiquidCrystal LiquidCrystal::LiquidCrystal(byte rs, byte rw, byte e, __LOW_PINS, __HIGH_PINS) __WIDE

void Lcd::begin(Print, byte columns, byte rows, byte font = LCD_5x8DOTS);
void Lcd::command(Print, byte), Lcd::setCursor(Print, byte, byte);
void __entry(Print, byte mask, bool), __control(Print, byte mask, bool);
void Lcd::clear(Print lcd) { Lcd::command(lcd, 0x01); delay(2); }
void Lcd::home(Print lcd) { Lcd::command(lcd, 0x02); delay(2); }
void Lcd::scrollDisplayLeft(Print lcd) { Lcd::command(lcd, 0x18); }
void Lcd::scrollDisplayRight(Print lcd) { Lcd::command(lcd, 0x1C); }
#define __SWITCH(class, on, off, register, mask) \
  void class::on(Print lcd) { register(lcd, mask, true); } \
  void class::off(Print lcd) { register(lcd, mask, false); }
__SWITCH(Lcd, display, noDisplay, __control, 4)
__SWITCH(Lcd, cursor, noCursor, __control, 2)
__SWITCH(Lcd, blink, noBlink, __control, 1)
__SWITCH(Lcd, leftToRight, rightToLeft, __entry, 2)
__SWITCH(Lcd, autoscroll, noAutoscroll, __entry, 1)
// The address counter is left in CGRAM.
void __numberGlyph(byte);
void Lcd::createChar(Print lcd, byte slot, const byte *rows) {
  __numberGlyph(slot);
  Lcd::command(lcd, 0x40 + slot % 8 * 8);
  __putBytes(lcd, rows, 8);
}

#define POSITIVE 0
#define NEGATIVE 1
#define BACKLIGHT_OFF 0
#define BACKLIGHT_ON 255
// Where the constructor gives no size, begin() does, as in Malpartida's library.
LiquidCrystal_I2C __backpack(byte address, byte columns, byte rows);
LiquidCrystal_I2C __backpack(byte address, byte columns, byte rows, byte e, byte rs, byte db4, byte light, bool isInverted);
LiquidCrystal_I2C LiquidCrystal_I2C::LiquidCrystal_I2C(byte address) { return __backpack(address, 0, 0); }
LiquidCrystal_I2C LiquidCrystal_I2C::LiquidCrystal_I2C(byte address, byte columns, byte rows, byte = LCD_5x8DOTS) {
  return __backpack(address, columns, rows);
}
LiquidCrystal_I2C LiquidCrystal_I2C::LiquidCrystal_I2C(
    byte address, byte e, byte rw, byte rs, byte db4, byte, byte, byte, byte light = 255, byte polarity = POSITIVE) {
  return __backpack(address, 0, 0, e, rs, db4, light < 8 ? light : db4 ? 3 : 7, polarity);
}

bool __hasSize(Print);
void LiquidCrystal_I2C::init(Print), LiquidCrystal_I2C::setBacklight(Print, byte);
void LiquidCrystal_I2C::setBacklightPin(Print, byte, byte);
// De Brabander's library and Malpartida's turn the light on here, and the Library Manager's does not.
void LiquidCrystal_I2C::begin(LiquidCrystal_I2C lcd) { lcd.backlight(); lcd.init(); }
void LiquidCrystal_I2C::begin(LiquidCrystal_I2C lcd, byte columns, byte rows, byte font = LCD_5x8DOTS) {
  if (!__hasSize(lcd)) lcd.backlight();
  Lcd::begin(lcd, columns, rows, font);
}
void LiquidCrystal_I2C::backlight(LiquidCrystal_I2C lcd) { lcd.setBacklight(HIGH); }
void LiquidCrystal_I2C::noBacklight(LiquidCrystal_I2C lcd) { lcd.setBacklight(LOW); }
void LiquidCrystal_I2C::on(LiquidCrystal_I2C lcd) { lcd.display(); lcd.backlight(); }
void LiquidCrystal_I2C::off(LiquidCrystal_I2C lcd) { lcd.noBacklight(); lcd.noDisplay(); }
void LiquidCrystal_I2C::printstr(Print lcd, const char *text) { lcd.print(text); }
void LiquidCrystal_I2C::load_custom_character(LiquidCrystal_I2C lcd, byte slot, const byte *rows) { lcd.createChar(slot, rows); }
void LiquidCrystal_I2C::moveCursorLeft(Print lcd) { Lcd::command(lcd, 0x10); }
void LiquidCrystal_I2C::moveCursorRight(Print lcd) { Lcd::command(lcd, 0x14); }
__SWITCH(LiquidCrystal_I2C, cursor_on, cursor_off, __control, 2)
__SWITCH(LiquidCrystal_I2C, blink_on, blink_off, __control, 1)
__WRITE_TAKES_ZERO(LiquidCrystal_I2C)
