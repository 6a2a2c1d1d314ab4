# Time on the board's clock, which starts at noon on 1 January 2026.
import _board as board
from _calendar import gmtime as _calendar, mktime

_PERIOD = 1 << 30
_start = 1767268800


def sleep(seconds):
    sleep_us(int(seconds * 1000000))


def sleep_ms(ms):
    board.wait(0, int(ms))


def sleep_us(us):
    board.wait(int(us) % 1000 if us > 0 else 0, int(us) // 1000)


def ticks_us():
    return board.ask(board.TICKS, 1)


def ticks_ms():
    return board.ask(board.TICKS, 1000)


def ticks_add(ticks, more):
    return (ticks + more) % _PERIOD


def ticks_diff(later, earlier):
    return (later - earlier + _PERIOD // 2) % _PERIOD - _PERIOD // 2


def time():
    return _start + board.ask(board.TICKS, 1000000)


def time_ns():
    return _start * 1000000000 + ticks_ms() * 1000000


def localtime(seconds=None):
    return _calendar(time() if seconds is None else int(seconds))[:8]


def _set(seconds):
    global _start
    _start += seconds - time()


gmtime, ticks_cpu = localtime, ticks_us
