# A display on four or eight data pins.
import time
from _lcd_api import LcdApi
from machine import Pin


class GpioLcd(LcdApi):
    def __init__(
        self, rs_pin, enable_pin,
        d0_pin=None, d1_pin=None, d2_pin=None, d3_pin=None,
        d4_pin=None, d5_pin=None, d6_pin=None, d7_pin=None,
        rw_pin=None, backlight_pin=None, num_lines=2, num_columns=16,
    ):
        self.rs_pin, self.enable_pin, self.backlight_pin = rs_pin, enable_pin, backlight_pin
        # Four pins that are given by position are DB4 to DB7.
        data = (d0_pin, d1_pin, d2_pin, d3_pin, d4_pin, d5_pin, d6_pin, d7_pin)
        self._data = [pin for pin in data if pin is not None]
        for pin in [rs_pin, enable_pin, rw_pin, backlight_pin] + self._data:
            if pin is not None:
                pin.init(Pin.OUT, value=0)
        self._wake(self._latch, num_lines, num_columns, len(self._data) == 8)

    def _latch(self, bits):
        for at in range(len(self._data)):
            self._data[at].value(bits >> 8 - len(self._data) + at & 1)
        self.enable_pin.value(1)
        self.enable_pin.value(0)
        time.sleep_us(100)

    def _send(self, byte, rs):
        self.rs_pin.value(rs)
        self._latch(byte)
        if len(self._data) < 8:
            self._latch(byte << 4)

    def hal_backlight_on(self):
        if self.backlight_pin:
            self.backlight_pin.value(self.backlight)

    hal_backlight_off = hal_backlight_on
