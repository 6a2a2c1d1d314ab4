// Unmodified drivers from npm and PyPI, each writing the same texts. Only their hardware, the clock
// included, is replaced.

import { execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import Module, { createRequire } from "node:module";
import { join } from "node:path";
import { mock } from "node:test";
import { ROOT } from "./files.js";
import { Recorder } from "./traffic.js";

const require = createRequire(import.meta.url);
const HEART = [0, 10, 31, 31, 14, 4, 0, 0];
const LINES = ["rs", "e", undefined, undefined, 4, 5, 6, 7];

/** The columns and rows that a driver is told. A split 16×1 is driven as 8×2. */
const SIZES = {
  ...Object.fromEntries(
    ["8x1", "8x2", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2"].map((name) => [
      name,
      name.split("x").map(Number),
    ]),
  ),
  "16x1": [8, 2],
  "16x1-linear": [16, 1],
  ...Object.fromEntries(["LC1621", "RGB1602", "DEM16226", "TSM1602A"].map((it) => [it, [16, 2]])),
  TC1604A: [16, 4],
};
const allBut = (name) => Object.keys(SIZES).filter((it) => it !== name);

/** The modules keep the hardware that they were first loaded with, so it goes through this. */
let wires;
const HARDWARE = {
  onoff: {
    Gpio: class {
      constructor(pin) {
        this.writeSync = (level) => wires.pin(LINES[pin], level, 5000);
      }
    },
  },
  "i2c-bus": { openSync: () => ({ sendByteSync: (address, byte) => wires.i2c(address, [byte]) }) },
  sleep: { usleep: (us) => wires.wait(us * 1e3), msleep: (ms) => wires.wait(ms * 1e6) },
};

const inNode = (drive) => async (job) => {
  const later = (ns) => {
    wires.wait(ns);
    return wires.now;
  };
  const load = Module._load;
  mock.method(Date, "now", () => Math.floor(later(20_000) / 1e6));
  mock.method(process, "hrtime", ([seconds, ns] = [0, 0]) => [0, later(2000) - seconds * 1e9 - ns]);
  mock.method(globalThis, "setTimeout", (run, ms) => setImmediate(() => run(void later(ms * 1e6))));
  mock.method(globalThis, "clearTimeout", clearImmediate);
  mock.method(Module, "_load", (name, ...rest) => HARDWARE[name] ?? load(name, ...rest));
  await drive(job).finally(() => mock.reset());
};

async function npmLcd({ columns, rows, texts }) {
  const lcd = new (require("lcd"))({ rs: 0, e: 1, data: [4, 5, 6, 7], cols: columns, rows });
  await once(lcd, "ready");
  await new Promise((resolve) => lcd.clear(resolve));
  for (const [row, text] of texts) {
    lcd.setCursor(0, row);
    await new Promise((resolve) => lcd.print(text, resolve));
  }
}

async function raspberryPi({ columns, rows, texts }) {
  const lcd = new (require("raspberrypi-liquid-crystal"))(1, 0x27, columns, rows);
  lcd.beginSync();
  lcd.createCharSync(1, HEART);
  lcd.clearSync();
  for (const [row, text] of texts) lcd.printLineSync(row, text);
}

async function johnnyFive({ bus, columns, rows, texts }) {
  const five = require("johnny-five");
  const io = Object.assign(new EventEmitter(), {
    isReady: true,
    HIGH: 1,
    LOW: 0,
    MODES: { INPUT: 0, OUTPUT: 1 },
    pins: Array.from({ length: 20 }, () => ({ supportedModes: [0, 1] })),
    analogPins: [],
    pinMode() {},
    i2cConfig() {},
    // Firmata sends three bytes at 57,600 baud for each.
    digitalWrite: (pin, level) => wires.pin(LINES[pin], level, 520_000),
    i2cWrite: (address, byte) => wires.i2c(address, [byte]),
  });
  const board = new five.Board({ io, repl: false, debug: false, sigint: false });
  await once(board, "ready");
  const wiring = {
    "4-bit": { pins: [0, 1, 4, 5, 6, 7] },
    pcf8574: { controller: "PCF8574" },
    "pcf8574-mjkdz": { controller: "MJKDZ", address: 0x20, backlight: { pin: 7, polarity: 1 } },
  };
  const lcd = new five.LCD({ board, rows, cols: columns, ...wiring[bus] });
  lcd.createChar("mine", HEART);
  lcd.backlight().clear();
  for (const [row, text] of texts) lcd.cursor(row, 0).print(text.replace("\x01", ":mine:"));
}

const inPython = (driver) => (job) => {
  const input = JSON.stringify({ driver, ...job });
  const printed = execFileSync("python3", ["-B", join(ROOT, "tests/support/drivers.py")], {
    input,
  });
  for (const [kind, a, b] of JSON.parse(printed)) {
    if (kind === "wait") wires.wait(a);
    else if (kind === "pin") wires.pin(a, b, 10_000);
    else wires.i2c(a, b);
  }
};

/** Not a library: the 4-bit chart in TC1604A's datasheet, which has no 3, 3, 3. */
function byTheChart({ rows, texts }) {
  const pulse = (rs, nibble) => {
    for (const bit of [0, 1, 2, 3]) wires.pin(4 + bit, (nibble >> bit) & 1, 1000);
    for (const [line, level] of [
      ["rs", rs],
      ["e", 1],
      ["e", 0],
    ])
      wires.pin(line, level, 1000);
    wires.wait(60_000);
  };
  const send = (rs, byte) => {
    pulse(rs, byte >> 4);
    pulse(rs, byte & 15);
    if (!rs && byte === 1) wires.wait(2e6);
  };
  pulse(0, 2);
  for (const command of [rows > 1 ? 0x28 : 0x20, 0x0c, 0x01, 0x06]) send(0, command);
  for (const [row, text] of texts) {
    send(0, [0x80, 0xc0, 0x94, 0xd4][row]);
    for (const byte of Buffer.from(text)) send(1, byte);
  }
}

/** Most start rows 3 and 4 as on a 20×4, which suits TC1604A and not the usual 16×4. */
export const DRIVERS = [
  { name: "lcd", buses: ["4-bit"], drive: inNode(npmLcd), lacksGlyphs: true },
  { name: "raspberrypi-liquid-crystal", buses: ["pcf8574"], drive: inNode(raspberryPi) },
  { name: "johnny-five", buses: ["4-bit", "pcf8574", "pcf8574-mjkdz"], drive: inNode(johnnyFive) },
  {
    name: "RPLCD",
    buses: ["4-bit", "8-bit", "pcf8574", "mcp23008"],
    drive: inPython("RPLCD"),
    modules: allBut("TC1604A"),
  },
  { name: "CircuitPython", buses: ["4-bit", "mcp23008"], drive: inPython("CircuitPython") },
  { name: "the datasheet's chart", buses: ["4-bit"], drive: byTheChart, lacksGlyphs: true },
].map((driver) => ({ modules: allBut("16x4"), ...driver }));

/** Writes every row, then the first again. Gives the traffic, and the screen that it should make. */
export async function record(driver, bus, module) {
  const [columns, rows] = SIZES[module];
  const labels = ["Oven 180", "Fan low", "Door up", "12 min"].slice(0, rows);
  const last = driver.lacksGlyphs ? "Oven 195" : "Oven \x0195";
  wires = new Recorder();
  await driver.drive({ bus, columns, rows, texts: [...labels.entries(), [0, last]] });
  const shown = labels.with(0, last.replace("\x01", "▯"));
  return { traffic: wires.traffic, screen: shown.join(module === "16x1" ? "" : "|") };
}
