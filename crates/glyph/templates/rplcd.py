import time

from RPLCD.i2c import CharLCD

# If nothing shows, try the address @other@.
lcd = CharLCD("PCF8574", @address@, @size@
@function@
@arrays@
@body@
