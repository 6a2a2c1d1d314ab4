from machine import ADC, I2C, Pin
from pico_i2c_lcd import I2cLcd
import time

i2c = I2C(0, sda=Pin(0), scl=Pin(1))
lcd = I2cLcd(i2c, i2c.scan()[0], 2, 16)
knob = ADC(26)

lcd.putstr("Hello, Pico!")
while True:
    percent = knob.read_u16() * 100 // 65535
    lcd.move_to(0, 1)
    lcd.putstr(f"{time.ticks_ms() // 1000:<5} knob {percent:3}%")
    time.sleep(0.2)
