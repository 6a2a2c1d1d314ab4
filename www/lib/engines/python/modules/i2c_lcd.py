# A display behind the common PCF8574 backpack.
from _lcd_api import LcdApi

DEFAULT_I2C_ADDR = 0x27
MASK_RS, MASK_RW, MASK_E, SHIFT_BACKLIGHT, SHIFT_DATA = 1, 2, 4, 3, 4


class I2cLcd(LcdApi):
    def __init__(self, i2c, i2c_addr, num_lines, num_columns):
        self.i2c, self.i2c_addr, self.backlight, self._byte = i2c, i2c_addr, False, bytearray(1)
        self._expose(0)
        self._wake(self._latch, num_lines, num_columns)

    def _expose(self, port):
        self._byte[0] = port | self.backlight << SHIFT_BACKLIGHT
        self.i2c.writeto(self.i2c_addr, self._byte)

    def _latch(self, bits, rs=0):
        self._expose(bits & 0xF0 | rs | MASK_E)
        self._expose(bits & 0xF0 | rs)

    def _send(self, byte, rs):
        if self._byte[0] & MASK_RS != rs:
            self._expose(rs)
        self._latch(byte, rs)
        self._latch(byte << 4, rs)

    def hal_backlight_on(self):
        self._expose(0)

    hal_backlight_off = hal_backlight_on
