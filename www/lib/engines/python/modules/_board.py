# Requests of the board, in the order that pico.ts has them.
# Memory is not collected while a program runs, so nothing here allocates any.
import sys
from array import array

WAIT, TICKS, MODE, PULL, WRITE, READ, LEVEL, WATCH = range(8)
I2C_START, I2C_WRITE, I2C_READ, TIMER, GAUGE, SIZE, TYPED, HAS_HANDLERS = range(8, 16)

DHT_CELSIUS, DHT_PERCENT, PROBE, CORE = range(4)

# By number: a function, and the pin or timer that it is given.
handlers = {}
may_interrupt = True
_exchange = sys.modules["_channel"].readinto
_request = array("i", [0] * 5)


def ask(number, a=0, b=0, c=0):
    global may_interrupt
    request = _request
    request[0] = number
    request[1] = a
    request[2] = b
    request[3] = c
    request[4] = may_interrupt
    _exchange(request)
    answer = request[0]
    if request[1] >= 0:
        handler, source = handlers[request[1]]
        may_interrupt = False
        try:
            if handler:
                handler(source)
        finally:
            may_interrupt = True
    return answer


def wait(us, ms):
    ms = ask(WAIT, us, min(max(ms, 0), 0x3FFFFFFF))
    while ms > 0:
        ms = ask(WAIT, 0, ms)
