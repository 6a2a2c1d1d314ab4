// Firmware that avr-gcc builds here, on avr8js, with nothing said of its wiring.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as firmware from "../../dist/lib/firmware-engine.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { render, start } from "../support/engines.js";
import { ROOT, read, screen } from "../support/files.js";
import { compile, hexOfSketch, lastHex } from "../support/uno.js";

const hexOf = (source, flags) => compile("main.c", source, flags) && lastHex();
const BARE = hexOf(read("tests/cases/firmware/bare.c"));

for (const name of readdirSync(join(ROOT, "crates/sketch/tests/sketches"))) {
  test(`${name} gives the interpreter's screen and findings`, () => {
    const source = read(`crates/sketch/tests/sketches/${name}`);
    const sketch = new Sketch(source);
    const { lcd, pass } = start(firmware, hexOfSketch(source), {
      module: sketch.lcd.info().module,
    });
    const codes = (it) => it.findings().map(({ code }) => code);
    for (const ms of [1500, 1000]) {
      pass(ms);
      // The two drivers' times differ a little, so the interpreter may show it a moment sooner or later.
      sketch.advance(Math.max(lcd.status().time - 150e6 - sketch.lcd.status().time, 0));
      const screens = Array.from({ length: 150 }, () => {
        sketch.advance(2e6);
        return sketch.lcd.codes().join();
      });
      assert.ok(screens.includes(lcd.codes().join()), screen(lcd));
    }
    assert.deepEqual(codes(lcd), codes(sketch.lcd));
  });
}

test("a bare-metal driver on scattered pins is found, and what it reads gets controls", () => {
  const { lcd, machine, pass } = start(firmware, BARE);
  pass(600);
  assert.deepEqual([screen(lcd), lcd.findings()], ["Bare metal|10 3 up   512", []]);
  assert.deepEqual(machine.notes(), [
    "The display is on RS A5, R/W 8, E 7, DB4 12, DB5 A0, DB6 3, DB7 9.",
  ]);
  assert.deepEqual(
    machine
      .controls()
      .map(({ id }) => id)
      .sort(),
    ["pin.2", "pin.A3"],
  );
  machine.setControl("pin.2", 1);
  machine.setControl("pin.A3", 77);
  pass(200);
  assert.equal(screen(lcd), "Bare metal|10 3 down 77");
});

test("a backpack at another address, Serial and an interrupt work", () => {
  const { lcd, machine, pass, printed } = start(
    firmware,
    hexOfSketch(`#include <LiquidCrystal_I2C.h>
    LiquidCrystal_I2C lcd(0x3F, 20, 4);
    volatile int presses;
    void setup() {
      Serial.begin(9600); lcd.init(); lcd.backlight(); lcd.setCursor(0, 3); lcd.print('>');
      pinMode(3, INPUT_PULLUP); attachInterrupt(1, [] { Serial.print(++presses); }, FALLING);
    }
    void loop() { if (Serial.available()) lcd.write(Serial.read()); if (digitalRead(A2)) lcd.home(); }`),
  );
  pass(1300);
  machine.sendSerial("typed");
  machine.setControl("pin.3", 1);
  pass(100);
  assert.deepEqual([screen(lcd), lcd.info().address, printed()], ["|||>typed", 0x3f, "1"]);
  assert.deepEqual(
    machine
      .controls()
      .map(({ id }) => id)
      .sort(),
    ["pin.3", "pin.A2"],
  );
});

test("pins override what is found, and each refusal names its cause", () => {
  assert.match(
    render("a.hex", BARE.replaceAll("\r\n", "\n"), "--seconds", "1").text,
    /^Bare metal/,
  );
  const swapped = render("a.hex", BARE, "--seconds", "1", "--pins", "A5,8,7,A0,12,3,9");
  assert.equal(swapped.findings[0].code, "swapped-wires");
  const empty = "int main(void) { for (;;); }";
  for (const [text, flags, cause] of [
    [BARE.replace(/^(:.{9})./, "$1F"), [], /Checksum failed at record 1/],
    [BARE.slice(0, 200), [], /not a sound Intel HEX file/],
    [hexOf(empty, []).replace(/^/, ":01900000006F\n"), [], /larger chip: it needs 37 KB/],
    [hexOf(empty, []), [], /No display was found/],
    [BARE, ["--pins", "1,2,3"], /pins takes RS/],
    [BARE, ["--pins", "1,2,3,4,5,A9"], /"A9", and the board's pins are 0 to A5/],
  ]) {
    assert.match(render("a.hex", text, ...flags).error, cause);
  }
});
