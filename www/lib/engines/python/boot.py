# Mounts the program's files, runs it, and then serves its handlers. GIVEN is set above this.
import builtins, io, sys, utime, vfs

files, plain_import = GIVEN["files"], __import__
errors = open(4, "w")
sys.modules["_channel"], sys.modules["_calendar"] = open(3, "rb"), utime


class Saved(io.IOBase):
    def __init__(self, path, start):
        self.path = path
        files[path] = start

    def write(self, more):
        files[self.path] += more if isinstance(more, str) else str(more, "utf-8")
        return len(more)

    def close(self, *_):
        pass

    def __enter__(self):
        return self

    flush = __exit__ = close


class Flash:
    """Files in memory, which are gone with the run."""

    def mount(self, *_):
        pass

    umount = chdir = mount

    def getcwd(self):
        return "/"

    def stat(self, path):
        path = "/" + path.strip("/")
        if path in files:
            return (0x8000, 0, 0, 0, 0, 0, len(files[path]), 0, 0, 0)
        if any(name.startswith(path + "/") for name in files):
            return (0x4000,) + (0,) * 9
        raise OSError(2)

    def ilistdir(self, path):
        return ((name[1:], 0x8000, 0) for name in files if name.count("/") == 1)

    def open(self, path, mode):
        path = "/" + path.strip("/")
        if "w" in mode or "a" in mode:
            return Saved(path, files.get(path, "") if "a" in mode else "")
        if path not in files:
            raise OSError(2)
        return io.BytesIO(files[path].encode()) if "b" in mode else io.StringIO(files[path])


def load(name, *rest):
    if name in ("js", "jsffi"):
        raise ImportError("no module named '%s'" % name)
    module = plain_import("time" if name == "utime" else name, *rest)
    if name.endswith("lcd_api"):
        tell_size(sys.modules.get(name))
    return module


def tell_size(module):
    """Makes any LcdApi, the program's own too, say what size its display is."""
    api = getattr(module, "LcdApi", None)
    if api and not hasattr(api, "_start"):

        def start(self, num_lines, num_columns, *rest):
            _board.ask(_board.SIZE, num_columns, num_lines)
            api._start(self, num_lines, num_columns, *rest)

        api._start, api.__init__ = api.__init__, start


def say(*values, plain=print, **options):
    plain(*values, **options)
    _board.wait(200, 0)


def read_line(prompt=""):
    say(prompt, end="")
    line = bytearray()
    while (byte := _board.ask(_board.TYPED)) != 10:
        _board.wait(0, 20) if byte < 0 else line.append(byte)
    say(line.decode())
    return line.decode()


vfs.umount("/")
vfs.mount(Flash(), "/")
sys.path[:] = ["", "/lib", "/rom", ".frozen"]
import _board, machine, os

os.uname = lambda: ("rp2", "rp2", "1.27.0", "1.27.0", "Dotglass")
builtins.__import__, builtins.print, builtins.input = load, say, read_line
try:
    try:
        # As on a Pico, boot.py runs first, and `machine` is there without an import.
        names = {"__name__": "__main__", "machine": machine}
        for name in ("boot.py", GIVEN["main"]):
            exec(compile(files.get("/" + name, ""), name, "exec"), names)
    except SystemExit:
        pass
    while _board.ask(_board.HAS_HANDLERS):
        _board.ask(_board.WAIT, 0, -1)
except BaseException as error:
    sys.print_exception(error, errors)
