# What a Pico's and an ESP32's `machine` have in common.
import _board as board
from _board import ask

_PICO_LED = 25
_FIRST_TIMER = 64


def _number(pin):
    if isinstance(pin, Pin):
        return pin._number
    if isinstance(pin, str):
        pin = _PICO_LED if pin == "LED" else int(pin.lstrip("GPIO"))
    if not 0 <= pin <= 48:
        raise ValueError("invalid pin")
    return pin


class Pin:
    IN, OUT, OPEN_DRAIN, ALT = range(4)
    PULL_UP, PULL_DOWN = 1, 2
    IRQ_FALLING, IRQ_RISING = 4, 8

    def __init__(self, id, *rest, **options):
        self._number = _number(id)
        self.init(*rest, **options)

    def init(self, mode=-1, pull=-1, *, value=None, **_):
        if value is not None:
            self.value(value)
        if pull != -1:
            ask(board.PULL, self._number, pull == Pin.PULL_UP)
        if mode != -1:
            ask(board.MODE, self._number, mode in (Pin.OUT, Pin.OPEN_DRAIN))

    def value(self, level=None):
        if level is None:
            return ask(board.READ, self._number)
        ask(board.WRITE, self._number, 255 if level else 0)

    def on(self):
        self.value(1)

    def off(self):
        self.value(0)

    def toggle(self):
        self.value(not self.value())

    def irq(self, handler=None, trigger=IRQ_FALLING | IRQ_RISING, **_):
        board.handlers[self._number] = (handler, self)
        ask(board.WATCH, self._number, trigger if handler else 0)

    def __repr__(self):
        return "Pin(GPIO%d)" % self._number

    __call__, high, low = value, on, off


class Signal:
    def __init__(self, pin, *rest, invert=False, **options):
        self._pin = pin if isinstance(pin, Pin) else Pin(pin, *rest, **options)
        self._invert = bool(invert)

    def value(self, level=None):
        if level is None:
            return self._pin.value() ^ self._invert
        self._pin.value(bool(level) ^ self._invert)

    def on(self):
        self.value(1)

    def off(self):
        self.value(0)


class ADC:
    CORE_TEMP = 4
    ATTN_0DB, ATTN_2_5DB, ATTN_6DB, ATTN_11DB = range(4)
    WIDTH_9BIT, WIDTH_10BIT, WIDTH_11BIT, WIDTH_12BIT = range(9, 13)

    def __init__(self, source, **_):
        # A Pico's channels 0 to 3 are pins 26 to 29, and channel 4 is its own thermometer.
        self._is_core = source == ADC.CORE_TEMP
        self._number = source + 26 if source in range(5) else _number(source)
        self._bits = 12

    def read_u16(self):
        if self._is_core:
            # 0.706 V at 27 °C, and 1.721 mV less for each degree more.
            return 14021 - (ask(board.GAUGE, board.CORE) - 2700) * 3418 // 10000
        return ask(board.LEVEL, self._number) * 65535 // 1023

    def read(self):
        return self.read_u16() >> 16 - self._bits

    def read_uv(self):
        return self.read_u16() * 5035 // 100

    def width(self, bits):
        self._bits = bits

    def atten(self, _):
        pass


class PWM:
    def __init__(self, pin, freq=1000, **options):
        self._pin, self._hertz, self._duty = Pin(pin, Pin.OUT), freq, 0
        self.init(**options)

    def init(self, freq=None, duty=None, duty_u16=None, duty_ns=None):
        self.freq(freq), self.duty(duty), self.duty_u16(duty_u16), self.duty_ns(duty_ns)

    def freq(self, hertz=None):
        if hertz is None:
            return self._hertz
        self._hertz = hertz

    def duty_u16(self, duty=None):
        if duty is None:
            return self._duty
        self._duty = min(max(duty, 0), 65535)
        ask(board.WRITE, self._pin._number, self._duty >> 8)

    def duty(self, duty=None):
        return self._duty >> 6 if duty is None else self.duty_u16(duty * 65535 // 1023)

    def duty_ns(self, ns=None):
        if ns is None:
            return self._duty * 15259 // self._hertz
        self.duty_u16(int(ns * self._hertz) // 15259)

    def deinit(self):
        self.duty_u16(0)


class I2C:
    def __init__(self, *_, freq=400000, **options):
        self._hertz = int(freq)

    init = __init__

    def _start(self, address, has_data):
        if not ask(board.I2C_START, address, self._hertz, has_data):
            raise OSError(5, "nothing answers at 0x%02X" % address)

    def scan(self):
        return [it for it in range(8, 0x78) if ask(board.I2C_START, it, self._hertz)]

    def writeto(self, address, data, stop=True):
        self._start(address, len(data) > 0)
        for at in range(len(data)):
            ask(board.I2C_WRITE, ord(data[at]) if isinstance(data, str) else data[at], self._hertz)
        return len(data)

    def readfrom_into(self, address, buffer, stop=True):
        self._start(address, False)
        for at in range(len(buffer)):
            buffer[at] = ask(board.I2C_READ, self._hertz)

    def readfrom(self, address, count, stop=True):
        buffer = bytearray(count)
        self.readfrom_into(address, buffer)
        return bytes(buffer)

    def writeto_mem(self, address, register, data, **_):
        self.writeto(address, bytes([register]) + bytes(data))

    def readfrom_mem_into(self, address, register, buffer, **_):
        self.writeto(address, bytes([register]))
        self.readfrom_into(address, buffer)

    def readfrom_mem(self, address, register, count, **_):
        self.writeto(address, bytes([register]))
        return self.readfrom(address, count)


SoftI2C = I2C


class Timer:
    ONE_SHOT, PERIODIC = range(2)
    _count = 0

    def __init__(self, id=-1, **options):
        # A timer with no id of its own takes the next of 128.
        Timer._count += id < 0
        self._number = _FIRST_TIMER + (Timer._count % 128 + 8 if id < 0 else id % 8)
        if options:
            self.init(**options)

    def init(self, *, mode=PERIODIC, freq=0, period=1000, callback=None, **_):
        board.handlers[self._number] = (callback, self)
        ask(board.TIMER, self._number, int(1000 / freq if freq else period), mode)

    def deinit(self):
        ask(board.TIMER, self._number, -1)


class RTC:
    def __init__(self, *_):
        pass

    def datetime(self, fields=None):
        import time

        if fields:
            return time._set(time.mktime(tuple(fields[:3]) + tuple(fields[4:7]) + (0, 0)))
        now = time.localtime()
        return now[:3] + (now[6],) + now[3:6] + (0,)


def freq(hertz=None):
    return None if hertz else 125000000


def reset():
    raise NotImplementedError("machine.reset() ends the run here. Press Restart.")


def unique_id():
    return b"Dotglass"


def idle():
    board.wait(0, 1)


def lightsleep(ms):
    board.wait(0, ms)


def disable_irq():
    state, board.may_interrupt = board.may_interrupt, False
    return state


def enable_irq(state):
    board.may_interrupt = state
