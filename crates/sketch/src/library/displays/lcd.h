// What the display libraries share. A function with no body is in mod.rs.

#define LCD_CLEARDISPLAY 0x01
#define LCD_RETURNHOME 0x02
#define LCD_ENTRYMODESET 0x04
#define LCD_DISPLAYCONTROL 0x08
#define LCD_CURSORSHIFT 0x10
#define LCD_FUNCTIONSET 0x20
#define LCD_SETCGRAMADDR 0x40
#define LCD_SETDDRAMADDR 0x80
#define LCD_ENTRYRIGHT 0x00
#define LCD_ENTRYLEFT 0x02
#define LCD_ENTRYSHIFTINCREMENT 0x01
#define LCD_ENTRYSHIFTDECREMENT 0x00
#define LCD_DISPLAYON 0x04
#define LCD_DISPLAYOFF 0x00
#define LCD_CURSORON 0x02
#define LCD_CURSOROFF 0x00
#define LCD_BLINKON 0x01
#define LCD_BLINKOFF 0x00
#define LCD_DISPLAYMOVE 0x08
#define LCD_CURSORMOVE 0x00
#define LCD_MOVERIGHT 0x04
#define LCD_MOVELEFT 0x00
#define LCD_8BITMODE 0x10
#define LCD_4BITMODE 0x00
#define LCD_2LINE 0x08
#define LCD_1LINE 0x00
#define LCD_5x10DOTS 0x04
#define LCD_5x8DOTS 0x00

struct __Leads { byte rs, rw, e, data[8]; };
const byte __UNWIRED = 255;
// These two attach a display, and give the position that the others take.
byte __parallel(void *owner, __Leads *), __grove(void *owner);
void __claim(__Leads *), __pulse(byte display, __Leads *, bool rs, byte bits);
void __size(byte display, byte columns, byte rows), __begun(byte display);
void __numberGlyph(byte display, byte), __indented(byte display), __lightChosen(byte display);

#define __SWITCH(on, off, register, mask) \
  void on() { command(register |= mask); } \
  void off() { command(register &= ~mask); }

class __Lcd : public Print {
 protected:
  byte __display, __function = LCD_FUNCTIONSET, __control = LCD_DISPLAYCONTROL, __entry = LCD_ENTRYMODESET;
  byte __columns, __rows, __starts[4];
  __Leads __leads;
  // Some libraries take a row that is one past the last as it comes.
  bool __allowsOneRowMore;

  // A narrow bus carries the top four bits.
  virtual void __latch(bool isData, byte bits) { __pulse(__display, &__leads, isData, bits); }
  virtual void __send(bool isData, byte value) {
    if (__function & LCD_8BITMODE) return __latch(isData, value);
    __latch(isData, value & 0xF0);
    __latch(isData, value << 4);
  }
  void __wire(__Leads leads) {
    __leads = leads;
    if (leads.data[0] != __UNWIRED) __function |= LCD_8BITMODE;
    __display = __parallel(this, &__leads);
  }
  void __wire(byte rs, byte rw, byte e, byte d4, byte d5, byte d6, byte d7) {
    __wire({rs, rw, e, {__UNWIRED, __UNWIRED, __UNWIRED, __UNWIRED, d4, d5, d6, d7}});
  }
  // The datasheet's initialisation by instruction.
  void __initialise(byte columns, byte rows, byte font) {
    __columns = columns;
    __rows = rows;
    setRowOffsets(0, 0x40, columns, 0x40 + columns);
    __function |= rows > 1 ? LCD_2LINE : font ? LCD_5x10DOTS : 0;
    bool isWide = __function & LCD_8BITMODE;
    for (byte step = 0; step < 3; step++) {
      __latch(false, isWide ? __function : 0x30);
      delayMicroseconds(step + isWide < 2 ? 4500 : 150);
    }
    if (!isWide) __latch(false, 0x20);
    command(__function);
    command(__control = LCD_DISPLAYCONTROL | LCD_DISPLAYON);
    clear();
    command(__entry = LCD_ENTRYMODESET | LCD_ENTRYLEFT);
  }
  void __begin(byte columns, byte rows, byte font) {
    __size(__display, columns, rows);
    __initialise(columns, rows, font);
    __begun(__display);
  }

 public:
  size_t write(byte code) { return __send(true, code), 1; }
  void command(byte instruction) { __send(false, instruction); }
  void clear() { command(LCD_CLEARDISPLAY); delay(2); }
  void home() { command(LCD_RETURNHOME); delay(2); }
  void scrollDisplayLeft() { command(0x18); }
  void scrollDisplayRight() { command(0x1C); }
  void moveCursorLeft() { command(0x10); }
  void moveCursorRight() { command(0x14); }
  __SWITCH(display, noDisplay, __control, LCD_DISPLAYON)
  __SWITCH(cursor, noCursor, __control, LCD_CURSORON)
  __SWITCH(blink, noBlink, __control, LCD_BLINKON)
  __SWITCH(leftToRight, rightToLeft, __entry, LCD_ENTRYLEFT)
  __SWITCH(autoscroll, noAutoscroll, __entry, LCD_ENTRYSHIFTINCREMENT)
  void setRowOffsets(byte first, byte second, byte third, byte fourth) {
    __starts[0] = first, __starts[1] = second, __starts[2] = third, __starts[3] = fourth;
  }
  void setCursor(byte column, byte row) {
    if (row >= __rows + __allowsOneRowMore) row = __rows - 1;
    if (__starts[2] == 16 && row / 2 == 1 && column == 4) __indented(__display);
    command(LCD_SETDDRAMADDR | __starts[min(row, 3)] + column);
  }
  // The address counter is left in CGRAM.
  void createChar(byte slot, const byte *rows) {
    __numberGlyph(__display, slot);
    command(LCD_SETCGRAMADDR + slot % 8 * 8);
    for (byte row = 0; row < 8; row++) __send(true, rows[row]);
  }
};
