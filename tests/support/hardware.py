"""Runs an exported Python program, and prints its bus traffic as JSON in place of sending it."""

import json
import runpy
import sys
import time
import types

events = []
seconds_left = 7


def module(name, **members):
    sys.modules[name] = types.SimpleNamespace(**members)


def sleep(seconds):
    global seconds_left
    events.append(["wait", round(seconds * 1e9)])
    seconds_left -= seconds
    if seconds_left < 0:
        raise TimeoutError


def i2c(address, data):
    events.extend(["i2c", address, byte] for byte in data)


def soft_i2c(sda, scl, freq):
    events.append(["bus", sda.number, scl.number])
    return types.SimpleNamespace(writeto=i2c)


class Pin:
    direction = None

    def __init__(self, number):
        self.number = number

    value = property(fset=lambda self, level: events.append(["pin", self.number, int(bool(level))]))


class I2cLcd:
    """Stands in for the library of Pico tutorials, which no registry has, as it is documented."""

    def __init__(self, bus, address, rows, columns):
        self.bus, self.address, self.rows, self.columns = bus, address, rows, columns
        self.cell = (0, 0)
        for nibble in (3, 3, 3, 2):
            self.pulse(0, nibble)
            sleep(0.005)
        for command in (0x28 if rows > 1 else 0x20, 0x01, 0x06, 0x0C):
            self.hal_write_command(command)

    def pulse(self, rs, nibble):
        port = nibble << 4 | 8 | rs
        self.bus.writeto(self.address, [port, port | 4, port])

    def send(self, rs, byte):
        self.pulse(rs, byte >> 4)
        self.pulse(rs, byte & 15)

    def hal_write_command(self, command):
        self.send(0, command)
        sleep(0.005 if command < 4 else 0)

    def move_to(self, column, row):
        self.cell = (column, row)
        self.send(0, 0x80 + column + (0, 0x40, 0x14, 0x54)[row])

    def putstr(self, text):
        for character in text:
            assert character != "\n"
            self.send(1, ord(character))
            column, row = self.cell
            carry, column = divmod(column + 1, self.columns)
            self.move_to(column, (row + carry) % self.rows)

    def custom_char(self, slot, rows):
        self.send(0, 0x40 | slot << 3)
        for at in range(8):
            self.send(1, rows[at])
        self.move_to(*self.cell)

    def show_cursor(self):
        self.send(0, 0x0E)


time.sleep = sleep
time.sleep_ms = lambda ms: sleep(ms / 1e3)
time.sleep_us = lambda us: sleep(us / 1e6)
module("smbus", SMBus=lambda port: types.SimpleNamespace(write_byte=lambda address, byte: i2c(address, [byte])))
module("machine", Pin=Pin, SoftI2C=soft_i2c)
module("pico_i2c_lcd", I2cLcd=I2cLcd)
module("micropython", const=lambda value: value)
module("digitalio", DigitalInOut=Pin, Direction=types.SimpleNamespace(OUTPUT=1))
module("circuitpython_typing", pwmio=types.SimpleNamespace(PWMOut=object))
module("board", **{f"D{number}": number for number in range(20)})

try:
    runpy.run_path(sys.argv[1], run_name="__main__")
except TimeoutError:
    pass
print(json.dumps(events))
