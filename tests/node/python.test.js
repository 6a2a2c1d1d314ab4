// MicroPython: its board, its drivers, and that it reaches nothing else.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import MarkdownIt from "markdown-it";
import dotglass from "../../dist/lib/markdown-it.js";
import * as python from "../../dist/lib/python-engine.js";
import { render, start } from "../support/engines.js";
import { ROOT, read, scratch, screen } from "../support/files.js";

const LCD = `from machine import *
from pico_i2c_lcd import I2cLcd
import time, utime
lcd = I2cLcd(I2C(0), 0x3F, 2, 16)
`;

function printedBy(source, ms = 1000) {
  const { pass, printed } = start(python, source);
  pass(ms);
  return printed();
}

test("a loop runs live, on the virtual clock, and answers its controls", () => {
  const { lcd, machine, pass } = start(python, read("crates/workbench/examples/first.py"));
  pass(2500);
  assert.deepEqual([screen(lcd), lcd.findings()], ["Hello, Pico!|2     knob  50%", []]);
  machine.setControl("pin.26", 1023);
  pass(60_000);
  assert.equal(screen(lcd), "Hello, Pico!|62    knob 100%");
});

test("a display on pins is found, with the size that the program gives", () => {
  const { text, notes, findings } = render(
    "a.py",
    `from gpio_lcd import GpioLcd
from machine import Pin
lcd = GpioLcd(rs_pin=Pin(16), enable_pin=Pin(17), d4_pin=Pin(21), d5_pin=Pin(20), d6_pin=Pin(19), d7_pin=Pin(18), num_lines=4, num_columns=20)
lcd.putstr("x" * 20 + "\\nsecond\\n\\nlast")`,
  );
  assert.deepEqual([text, findings], [`${"x".repeat(20)}|second||last`, []]);
  assert.deepEqual(notes, ["The display is on RS 16, E 17, DB4 21, DB5 20, DB6 19, DB7 18."]);
});

test("timers, interrupts, sensors and input go on after the program's last line", () => {
  const { machine, pass, printed } = start(
    python,
    `${LCD}import dht
sensor = dht.DHT11(Pin(4))
print(input("Name? "))
def show(_):
    sensor.measure()
    print(sensor.temperature())
Timer(mode=Timer.ONE_SHOT, period=500, callback=lambda _: print(time.ticks_ms() // 100))
Pin(5, Pin.IN, Pin.PULL_UP).irq(show, Pin.IRQ_FALLING)`,
  );
  machine.sendSerial("Ada\n");
  pass(2000);
  assert.deepEqual([printed(), machine.due()], ["Name? Ada\nAda\n6\n", undefined]);
  machine.setControl("dht.temperature", 31);
  machine.setControl("pin.5", 1);
  pass(500);
  assert.equal(printed(), "31\n");
});

test("tasks take turns, and files last for the run", () => {
  const source = `import uasyncio as asyncio
async def count(name, ms):
    for _ in range(2):
        await asyncio.sleep_ms(ms)
        with open("log", "a") as log: log.write(name)
asyncio.run(asyncio.gather(count("a", 30), count("b", 20)))
print(open("log").read())`;
  assert.equal(printedBy(source), "baba\n");
});

test("a module of the program's own comes first, and a traceback points into it", () => {
  const own = "class I2cLcd:\n    def __init__(self, *_):\n        1 / 0";
  const { error } = render("own", { "main.py": LCD, "pico_i2c_lcd.py": own });
  assert.match(error, /pico_i2c_lcd.py, line 3: ZeroDivisionError/);
  assert.match(render("a.py", `${LCD}lcd.putstr(5)`).error, /Line 5: TypeError/);
  assert.match(render("a.py", "x = 1\nif x\n").error, /Line 2: SyntaxError/);
});

test("boot.py runs first, with machine known, and a size reaches a driver's own base", () => {
  const boot = "lamp = machine.Signal(2, machine.Pin.OUT, invert=True)";
  const api = "class LcdApi:\n    def __init__(self, num_lines, num_columns): pass";
  const main = `lamp.on()\nassert machine.Pin(2).value() == 0\n${LCD}import lcd_api\nlcd_api.LcdApi(2, 20)\nlcd.putstr("x")`;
  const { screen } = render("boot", { "main.py": main, "boot.py": boot, "lcd_api.py": api });
  assert.equal(screen[0], "x".padEnd(20));
});

test("non-breaking spaces from a blog are spaces", () => {
  assert.equal(printedBy("if\u00a0True:\r\n\u00a0\u00a0print(1)"), "1\n");
});

test("a python fence gets a poster", () => {
  const html = new MarkdownIt().use(dotglass).render(`~~~python live\n${LCD}lcd.putstr("Hi")\n~~~`);
  assert.match(html, /<dotglass-lcd .*listing.*alt="LCD: Hi"/s);
});

test("Python reaches no JavaScript, file, process or socket", async () => {
  let connections = 0;
  const server = createServer(() => connections++).listen(0, "127.0.0.1");
  await once(server, "listening");
  const written = join(scratch(), "written");
  const attempts = [
    "import js",
    "import jsffi",
    `import socket; socket.socket().connect(("127.0.0.1", ${server.address().port}))`,
    `open(${JSON.stringify(join(ROOT, "package.json"))})`,
    `import vfs; vfs.VfsPosix().open(${JSON.stringify(join(ROOT, "package.json"))}, "r")`,
    `import vfs; vfs.VfsPosix().open(${JSON.stringify(written)}, "w")`,
    "open(0).read(1)",
    "import os; os.system('true')",
  ];
  const guarded = attempts.map(
    (it) => `try:\n  ${it}\n  print("reached")\nexcept Exception:\n  print("no")`,
  );
  assert.equal(printedBy(guarded.join("\n")), "no\n".repeat(attempts.length));
  // Past the refusal of the import, the module has nothing behind it.
  const past = 'import __main__\n__main__.plain_import("js").fetch("http://127.0.0.1:PORT")';
  assert.throws(
    () => printedBy(past.replace("PORT", server.address().port)),
    /cannot reach JavaScript/,
  );
  await new Promise((done) => setTimeout(done, 100));
  server.close();
  assert.deepEqual([connections, existsSync(written)], [0, false]);
});

test("memory has a cap, and a loop that never waits is ended with its text on the glass", () => {
  assert.match(
    render("a.py", "all = []\nwhile True: all.append(bytearray(1 << 24))").error,
    /Line 2: MemoryError.*256 MB/,
  );
  assert.match(
    render("a.py", `x = ${"[".repeat(50_000)}`).error,
    /crashed|recursion|Memory|endless/,
  );
  const { lcd, pass } = start(python, `${LCD}lcd.putstr("Stuck")\nwhile True: pass`);
  assert.throws(() => pass(1000), /endless loop/);
  assert.equal(screen(lcd), "Stuck|");
});
