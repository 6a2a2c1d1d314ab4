// Grove's rgb_lcd. Its controller is on I²C itself, beside a driver for the three LEDs.

#include <__lcd.h>

#define WHITE 0
#define RED 1
#define GREEN 2
#define BLUE 3
#define REG_RED 0x04
#define REG_GREEN 0x03
#define REG_BLUE 0x02

class rgb_lcd : public __Lcd {
  enum { TEXT = 0x3E, LIGHT = 0x62 };
  void __write(byte address, byte first, byte second) {
    byte bytes[] = {first, second};
    __transmit(address, bytes, 2);
  }
  void __latch(bool isData, byte value) { __write(TEXT, isData ? 0x40 : 0x80, value); }
 public:
  rgb_lcd() { __function |= LCD_8BITMODE; __display = __grove(this); }
  void begin(byte columns, byte rows, byte font = LCD_5x8DOTS) {
    Wire.begin();
    delay(50);
    __begin(columns, rows, font);
    setColorWhite();
  }
  void setPWM(byte colour, byte level) { __write(LIGHT, colour, level); }
  void setRGB(byte red, byte green, byte blue) { setPWM(REG_RED, red); setPWM(REG_GREEN, green); setPWM(REG_BLUE, blue); }
  void setColor(byte colour) {
    if (colour <= BLUE) setRGB(-(!colour || colour == RED), -(!colour || colour == GREEN), -(!colour || colour == BLUE));
  }
  void setColorAll() { setRGB(0, 0, 0); }
  void setColorWhite() { setColor(WHITE); }
  void blinkLED() { __write(LIGHT, 0x07, 0x17); }
  void noBlinkLED() { __write(LIGHT, 0x07, 0x00); }
  using Print::write;
};
