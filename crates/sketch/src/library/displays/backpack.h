// A display behind a PCF8574.

#include <__lcd.h>

enum __Board { __PCF8574, __LCM1602, __MJKDZ, __MCP23008 };
byte __backpack(void *owner, byte address, byte board);

class __BackpackLcd : public __Lcd {
 protected:
  // The expander's bits for each line.
  byte __address, __e = 2, __rs = 0, __db4 = 4, __light = 3;
  bool __isLit, __isLightInverted;

  void __attach(byte address) {
    __address = address;
    __display = __backpack(this, address, __e == 4 && __rs == 6 && !__db4 ? __MJKDZ : __isLightInverted ? __LCM1602 : __PCF8574);
  }
  void __expose(byte port) {
    port |= (__isLit != __isLightInverted) << __light;
    __transmit(__address, &port, 1);
  }
  void __latch(bool isData, byte bits) {
    byte port = bits >> 4 << __db4 | isData << __rs;
    __expose(port);
    __expose(port | 1 << __e);
    __expose(port);
    delayMicroseconds(20);
  }
  // As most of these libraries begin: with the bus, and the light as it is to be.
  void __power(bool isLit) {
    Wire.begin();
    __isLit = isLit;
    delay(50);
    __expose(0);
  }

 public:
  void setBacklight(byte brightness) {
    __lightChosen(__display);
    __isLit = brightness;
    __expose(0);
  }
  void backlight() { setBacklight(HIGH); }
  void noBacklight() { setBacklight(LOW); }
};
