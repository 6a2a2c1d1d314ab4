// Runs a program in each export format, on a display that has just been powered. A runner takes the
// code and `{ module, rom, address, pins, i2cPins }`, and gives `{ lcd, pass(ms) }`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Lcd } from "../../dist/lib/dotglass.js";
import * as pythonEngine from "../../dist/lib/python-engine.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { start } from "./engines.js";
import { traffic } from "./esphome.js";
import { ROOT, scratch } from "./files.js";
import { compile, Uno } from "./uno.js";

const cwd = scratch();
const run = (program, ...words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", maxBuffer: 1e8 });
const EVENT_NS = { pin: 10_000, i2c: 100_000, bus: 0 };

function powered({ module, rom, address }, bus) {
  const backpack = bus === "pcf8574" ? { address: address || 0x27 } : {};
  return new Lcd({ module, rom, bus, ...backpack, start: "power-on", timing: "strict" });
}

/** `pins` are those of RS, E and D4 to D7. */
function replay(json, wiring, pins) {
  const events = JSON.parse(json).reverse();
  const lcd = powered(wiring, events.some(([kind]) => kind === "i2c") ? "pcf8574" : "4-bit");
  const levels = pins.map(() => 0);
  const apply = ([kind, a, b]) => {
    if (kind === "bus") assert.deepEqual([a, b], wiring.i2cPins ?? [4, 5]);
    if (kind === "i2c" && lcd.i2cStart(a)) lcd.i2cWrite(b);
    if (kind !== "pin") return;
    levels[pins.indexOf(a)] = b;
    const [rs, e, ...data] = levels;
    lcd.setPins({ rs, e, data: data.reduce((byte, bit, at) => byte | (bit << (4 + at)), 0) });
  };
  lcd.advance(50e6);
  let owed = 0;
  const pass = (ms) => {
    for (owed += ms * 1e6; owed > 0 && events.length; ) {
      const event = events.pop();
      const ns = EVENT_NS[event[0]] ?? event[1];
      lcd.advance(ns);
      owed -= ns;
      apply(event);
    }
  };
  return { lcd, pass };
}

function python(code, wiring) {
  writeFileSync(join(cwd, "export.py"), code);
  const events = run("python3", "-B", join(ROOT, "tests/support/hardware.py"), "export.py");
  return replay(events, wiring, wiring.pins ?? [7, 8, 9, 10, 11, 12]);
}

/** On real MicroPython, which finds the backpack by itself. The stand-in checks the pins and the address. */
function microPython(code, wiring) {
  python(code, wiring).pass(500);
  const real = start(pythonEngine, code, { module: wiring.module, rom: wiring.rom });
  assert.equal(real.lcd.info().address, wiring.address || 0x27);
  real.pass(100);
  return real;
}

function onUno(name) {
  return (code, wiring) => {
    const [uno, lcd] = [new Uno(compile(name, code)), powered(wiring, "4-bit")];
    const [rs, e, ...data] = (wiring.pins ?? [12, 11, 5, 4, 3, 2]).map((pin) => uno.pin(pin));
    uno.wire(lcd, { rs, e, data });
    return { lcd, pass: (ms) => uno.run(ms) };
  };
}

function sketch(code, { module, rom, address, pins }) {
  // The interpreter wires the display as the sketch says, so what it says is checked here.
  const wanted = code.includes("_I2C")
    ? `lcd(0x${(address || 0x27).toString(16).toUpperCase()},`
    : `lcd(${(pins ?? [12, 11, 5, 4, 3, 2]).join(", ")})`;
  assert.ok(code.includes(wanted), wanted);
  const running = new Sketch(code, { module, rom });
  return { lcd: running.lcd, pass: (ms) => running.advance(ms * 1e6), running };
}

let hal;
function rust(code, wiring) {
  if (!hal) {
    const words = [
      "metadata",
      "--locked",
      "--all-features",
      "--format-version=1",
      `--manifest-path=${ROOT}/Cargo.toml`,
    ];
    hal = JSON.parse(run("cargo", ...words)).packages.find(
      (it) => it.name === "embedded-hal" && it.version.startsWith("1."),
    );
    run(
      "rustc",
      "--edition=2021",
      "--crate-type=lib",
      "--crate-name=embedded_hal",
      "--cap-lints=allow",
      `${dirname(hal.manifest_path)}/src/lib.rs`,
    );
    copyFileSync(join(ROOT, "tests/support/hardware.rs"), join(cwd, "main.rs"));
  }
  writeFileSync(join(cwd, "export.rs"), code);
  run(
    "rustc",
    "--edition=2021",
    "-Dwarnings",
    "-Adead_code",
    "--extern=embedded_hal=libembedded_hal.rlib",
    ...(code.includes("fn animate(") ? ["--cfg=animated"] : []),
    "main.rs",
  );
  return replay(run("./main"), wiring, [0, 1, 2, 3, 4, 5]);
}

/** One pass of what repeats for ever, stopped at each wait. */
function script(code, { module, rom }) {
  const lcd = new Lcd({ module, rom });
  const parts = code.replace(/^(repeat forever|end)$/gm, "").split(/^\s*wait .*$/m);
  return { lcd, pass: () => lcd.run(parts.shift() ?? "") };
}

export const RUNNERS = {
  arduino: sketch,
  "arduino-i2c": sketch,
  c: onUno("export.c"),
  assembly: onUno("export.S"),
  rust,
  micropython: microPython,
  "micropython-i2clcd": microPython,
  circuitpython: python,
  rplcd: python,
  esphome: (code, wiring) => replay(traffic(code), wiring, []),
  script,
};

/** The dots of every cell, as one string. */
export const dots = (lcd) =>
  lcd
    .codes()
    .map((row, y) => row.map((_, x) => lcd.cell(x, y).join()).join(" "))
    .join("\n");

/** The errors and warnings. */
export const complaints = (lcd) => lcd.findings().filter((it) => it.severity !== "note");
