# Tasks that take turns on the board's clock. The build's own asyncio needs JavaScript.
import time

_waiting = []


class CancelledError(BaseException):
    pass


class Task:
    def __init__(self, coroutine):
        self._coroutine, self._due = coroutine, time.ticks_ms()
        self._is_done, self._is_cancelled, self._result = False, False, None
        _waiting.append(self)

    def done(self):
        return self._is_done

    def cancel(self):
        self._is_cancelled, self._due = True, time.ticks_ms()

    def __iter__(self):
        while not self._is_done:
            yield 1
        return self._result

    def _resume(self):
        try:
            is_cancelled, self._is_cancelled = self._is_cancelled, False
            ms = self._coroutine.throw(CancelledError()) if is_cancelled else self._coroutine.send(None)
            self._due = time.ticks_add(time.ticks_ms(), ms or 0)
            _waiting.append(self)
        except (StopIteration, CancelledError) as end:
            self._is_done, self._result = True, getattr(end, "value", None)


class Event:
    def __init__(self):
        self._is_set = False

    def is_set(self):
        return self._is_set

    def set(self):
        self._is_set = True

    def clear(self):
        self._is_set = False

    def wait(self):
        while not self._is_set:
            yield 1


def sleep_ms(ms):
    yield int(ms)


def sleep(seconds):
    return sleep_ms(seconds * 1000)


async def gather(*all):
    tasks, results = [it if isinstance(it, Task) else Task(it) for it in all], []
    for task in tasks:
        results.append(await task)
    return results


def run(main=None):
    main = main if main is None or isinstance(main, Task) else Task(main)
    while _waiting and not (main and main.done()):
        first = _waiting[0]
        for task in _waiting:
            first = task if time.ticks_diff(task._due, first._due) < 0 else first
        time.sleep_ms(time.ticks_diff(first._due, time.ticks_ms()))
        _waiting.remove(first)
        first._resume()
    return main and main._result


class Loop:
    create_task = staticmethod(Task)
    run_forever = run_until_complete = staticmethod(run)


create_task, get_event_loop, new_event_loop = Task, Loop, Loop
