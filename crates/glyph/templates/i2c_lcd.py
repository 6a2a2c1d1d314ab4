# Needs lcd_api.py and pico_i2c_lcd.py on the board. On an ESP32 the second is often i2c_lcd.py.
import time

from machine import Pin, SoftI2C
from pico_i2c_lcd import I2cLcd

i2c = SoftI2C(scl=Pin(@scl@), sda=Pin(@sda@), freq=100_000)
# If nothing shows, try the address @other@.
lcd = I2cLcd(i2c, @address@, @size@
@function@
@arrays@
@body@
