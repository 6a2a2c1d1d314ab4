import time

import board
from adafruit_character_lcd.character_lcd import Character_LCD_Mono
from digitalio import DigitalInOut

# RS, E, D4, D5, D6, D7: change these to your board's pins.
pins = [DigitalInOut(pin) for pin in (@pins@)]
lcd = Character_LCD_Mono(*pins, @size@
@function@
@arrays@
@body@
