"""Runs RPLCD or Adafruit's library on the display that standard input describes, and prints what
it sent. Only the hardware is replaced."""

import json
import sys
import time
import types

HEART = [0, 10, 31, 31, 14, 4, 0, 0]
events = []


def module(name, **members):
    sys.modules[name] = types.SimpleNamespace(**members)
    return sys.modules[name]


def pin(line, level):
    events.append(["pin", line, int(bool(level))])


class Pin:
    direction = None

    def __init__(self, line):
        self.line = line

    value = property(fset=lambda self, level: pin(self.line, level))


class SMBus:
    def __init__(self, port):
        pass

    def write_byte(self, address, byte):
        events.append(["i2c", address, [byte]])

    def write_byte_data(self, address, register, byte):
        events.append(["i2c", address, [register, byte]])


class Mcp23008:
    """Reads back what was written, which is all that the library asks of it."""

    def __init__(self, bus, address):
        self.address, self.registers = address, {0: 0xFF}

    def __enter__(self):
        return self

    def __exit__(self, *error):
        pass

    def write(self, buffer, end):
        self.registers[buffer[0]] = buffer[1]
        events.append(["i2c", self.address, list(buffer[:end])])

    def write_then_readinto(self, out, into, **span):
        into[1] = self.registers.get(out[0], 0)


def nothing(*arguments):
    pass


time.sleep = lambda seconds: events.append(["wait", round(seconds * 1e9)])
module("smbus", SMBus=SMBus)
module("RPi", GPIO=module("RPi.GPIO", BCM=1, BOARD=2, OUT=0, setmode=nothing, setup=nothing, output=pin))
module("micropython", const=lambda value: value)
module("busio", I2C=object, SPI=object)
ways = type("Ways", (), dict(OUTPUT=1, INPUT=0, UP=1, DOWN=0))
module("digitalio", DigitalInOut=Pin, Direction=ways, Pull=ways)
module("circuitpython_typing", pwmio=types.SimpleNamespace(PWMOut=object))
i2c_device = module("adafruit_bus_device.i2c_device", I2CDevice=Mcp23008)
module("adafruit_bus_device", i2c_device=i2c_device, spi_device=None)


def rplcd(bus, columns, rows, texts):
    from RPLCD import gpio, i2c

    size = dict(cols=columns, rows=rows, charmap="A00")
    if bus.endswith("bit"):
        data = list(range(8 - int(bus[0]), 8))
        lcd = gpio.CharLCD(1, pin_rs="rs", pin_rw=None, pin_e="e", pins_data=data, **size)
    else:
        lcd = i2c.CharLCD(bus.upper(), 0x27 if bus == "pcf8574" else 0x20, **size)
    lcd.create_char(1, HEART)
    lcd.clear()
    for row, text in texts:
        lcd.cursor_pos = (row, 0)
        lcd.write_string(text)


def circuitpython(bus, columns, rows, texts):
    from adafruit_character_lcd.character_lcd import Character_LCD_Mono
    from adafruit_character_lcd.character_lcd_i2c import Character_LCD_I2C

    if bus == "4-bit":
        lcd = Character_LCD_Mono(*map(Pin, ["rs", "e", 4, 5, 6, 7]), columns, rows)
    else:
        lcd = Character_LCD_I2C(None, columns, rows)
        lcd.backlight = True
    lcd.create_char(1, HEART)
    lcd.clear()
    for row, text in texts:
        lcd.cursor_position(0, row)
        lcd.message = text


job = json.load(sys.stdin)
{"RPLCD": rplcd, "CircuitPython": circuitpython}[job.pop("driver")](**job)
print(json.dumps(events))
