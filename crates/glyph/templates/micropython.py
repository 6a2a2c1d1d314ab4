# An HD44780 display with a PCF8574 backpack. It needs no library.
import time
from machine import Pin, SoftI2C

i2c = SoftI2C(scl=Pin(@scl@), sda=Pin(@sda@), freq=100_000)  # change these to your board's pins
ADDRESS = @address@  # if nothing shows, try @other@

@arrays@

def lcd_nibble(rs, nibble):
    port = nibble << 4 | 0x08 | rs  # bit 3 is the backlight, bit 2 is E
    i2c.writeto(ADDRESS, bytes([port, port | 0x04, port]))


def lcd_command(value):
    lcd_nibble(0, value >> 4)
    lcd_nibble(0, value & 15)
    time.sleep_ms(3 if value < 4 else 0)


def lcd_write(codes):
    for code in codes:
        lcd_nibble(1, code >> 4)
        lcd_nibble(1, code & 15)


def lcd_glyph(slot, rows):
    lcd_command(0x40 | slot << 3)
    lcd_write(rows)


time.sleep_ms(50)
for nibble in (3, 3, 3, 2):
    lcd_nibble(0, nibble)
    time.sleep_ms(5)
lcd_command(@function@)  # lines and font
lcd_command(0x0C)  # display on
lcd_command(0x01)  # clear
lcd_command(0x06)  # left to right

@body@
