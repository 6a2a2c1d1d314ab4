import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readCapture } from "../../dist/lib/capture.js";
import { ROOT, read, scratch, screen } from "../support/files.js";

const CASES = "crates/capture/tests/cases";
const path = (name) => join(ROOT, CASES, name);
const bytes = (name) => readFileSync(path(name));
const render = (...words) =>
  spawnSync("node", [join(ROOT, "dist/lib/cli.js"), "render", ...words], { encoding: "utf8" });

for (const [name, expected] of Object.entries(JSON.parse(read(`${CASES}/expected.json`)))) {
  test(`${name} shows its screen`, () => {
    const { lcd } = readCapture(bytes(name));
    const faults = lcd.findings().filter((it) => it.severity !== "note");
    assert.equal(screen(lcd), expected.screen.join("|"));
    assert.deepEqual(
      faults.map((it) => it.code),
      expected.findings ?? [],
    );
  });
}

test("options correct what is guessed", () => {
  const shown = (name, options) => screen(readCapture(bytes(name), options).lcd);
  const swapped = read(`${CASES}/mid-run.csv`).replace("D4,D5", "D5,D4");
  assert.notEqual(screen(readCapture(swapped).lcd), shown("mid-run.csv"));
  assert.equal(
    screen(readCapture(swapped, { pins: { DB4: "D5", DB5: "D4" } }).lcd),
    shown("mid-run.csv"),
  );
  assert.notEqual(shown("mid-run.csv", { midByte: true }), shown("mid-run.csv"));
  assert.notEqual(shown("mid-run.csv", { start: "power-on" }), shown("mid-run.csv"));
  assert.equal(shown("shared-i2c-bus.vcd", { address: 0x38 }), "|");
  assert.equal(shown("mcp23008.vcd", { module: "20x4" }), "Pump on|3 bar||");
  const { lcd } = readCapture(bytes("saleae-i2c-table.csv"), { bus: "pcf8574-lcm1602" });
  assert.equal(lcd.status().backlight, false);
});

test("what cannot be replayed says why", () => {
  const run = bytes("mid-run.csv");
  assert.throws(() => readCapture(7), /bytes or text/);
  assert.throws(() => readCapture("hello"), /no capture/);
  assert.throws(() => readCapture(new Uint8Array(2 ** 26 + 1)), /64 MB/);
  assert.throws(() => readCapture(run, { pins: { RS: "blue" } }), /blue/);
  assert.throws(() => readCapture(run, { pins: { RS: null } }), /channel for RS/);
  assert.throws(() => readCapture(run, { bus: "pcf8574" }), /parallel/);
  assert.throws(() => readCapture(bytes("mcp23008.vcd"), { address: 0x50 }), /0x50/);
});

test("render takes a capture, and prints JSON on request", () => {
  const plain = render(path("sigrok-session.sr"));
  assert.match(plain.stdout, /^Saved session +\n1 MHz/);
  assert.match(plain.stderr, /1 µs apart/);
  const json = render(path("i2c-nack.vcd"), "--json");
  const { screen, findings, notes } = JSON.parse(json.stdout);
  assert.deepEqual([json.status, json.stderr, screen.length], [0, "", 2]);
  assert.equal(findings[0].code, "wrong-i2c-address");
  assert.match(notes[0], /0x27/);
  assert.match(render(path("mid-run.csv"), "--pins", "RS=").stderr, /channel for RS/);
});

test("only --check fails on a finding", () => {
  const script = join(scratch(), "dark.lcd");
  writeFileSync(script, 'cmd 08\ntext "Hi"\n');
  for (const [file, status] of [
    [path("i2c-nack.vcd"), 1],
    [script, 1],
    [path("ghdl.vcd"), 0],
  ]) {
    assert.deepEqual([render(file).status, render(file, "--check").status], [0, status], file);
  }
});
