// Sketches with parts, several files and several displays, through the package.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Sketch } from "../../dist/lib/sketch.js";
import { read, readProject, screen } from "../support/files.js";

for (const folder of ["parts", "sketches"]) {
  const cases = JSON.parse(read(`tests/cases/${folder}/expected.json`));
  for (const [name, expected] of Object.entries(cases)) {
    test(`${folder}/${name} does what it does on an Uno`, () => {
      const sketch = new Sketch(
        readProject(new URL(`../cases/${folder}/${name}`, import.meta.url)),
      );
      let now = 0;
      for (const [seconds, call, ...values] of [...(expected.steps ?? []), [expected.seconds]]) {
        if (seconds > now) sketch.advance((seconds - now) * 1e9);
        if (call) sketch[call](...values);
        now = seconds;
      }
      const screens = expected.screens ?? (expected.screen && [expected.screen]);
      if (screens)
        assert.deepEqual(
          sketch.lcds.map(screen),
          screens.map((rows) => rows.join("|")),
        );
      const faults = sketch.lcds
        .flatMap((it) => it.findings())
        .filter((it) => it.severity !== "note");
      if (expected.clean || expected.findings) {
        assert.deepEqual(
          faults.map((it) => it.code),
          expected.findings ?? [],
        );
      }
    });
  }
}

const part = (name) => read(`tests/cases/parts/${name}.ino`);

test("controls and outputs are there before the first advance, under the sketch's names", () => {
  const sketch = new Sketch(part("servo"));
  assert.deepEqual(sketch.controls(), [
    {
      id: "pin.A0",
      label: "potPin",
      value: 512,
      type: "slider",
      min: 0,
      max: 1023,
      step: 1,
      unit: "",
    },
  ]);
  sketch.setControl("pin.A0", 1023);
  sketch.advance(1e9);
  assert.deepEqual(sketch.outputs(), [
    { id: "servo.angle", label: "arm", value: 180, type: "servo" },
  ]);
  assert.deepEqual(sketch.inputs(), [{ pin: 14, analog: true, value: 1023 }]);
  assert.deepEqual(new Sketch(part("keypad")).controls()[0].keys[3], ["*", "0", "#", "D"]);
});

test("a control refuses what it cannot take, and keeps its value", () => {
  const sketch = new Sketch(part("dht"));
  for (const [id, value, message] of [
    ["dht.temp", 1, /no control "dht.temp". It has dht.temperature, dht.humidity/],
    ["keypad.key", "1", /no control/],
    ["dht.humidity", 101, /a number from 0 to 100/],
    ["dht.humidity", Number.NaN, /a number from 0 to 100/],
    ["dht.humidity", null, /not null/],
  ]) {
    assert.throws(() => sketch.setControl(id, value), message);
  }
  assert.equal(sketch.controls()[1].value, 45);
});

test("errors, findings and the next line are placed in their own files", () => {
  const main = '#include "tools.h"\nvoid setup() { fail(); }\nvoid loop() {}';
  const tools = (body) => ({
    "a.ino": main,
    "tools.h": `int *p, zero;\r\nvoid fail() {\r\n${body}\r\n}`,
  });
  const place = { file: "tools.h", line: 3 };
  assert.throws(() => new Sketch(tools("oops;")), {
    ...place,
    message: /^tools.h, line 3, column 1/,
  });
  assert.throws(() => new Sketch(tools("*p = 1;")).advance(1e9), place);
  const sketch = new Sketch(tools("zero = 1 / zero; delay(2000);"));
  sketch.advance(1e9);
  const { file, line } = sketch.lcd.findings().find((it) => it.code === "divide-by-zero");
  assert.deepEqual(
    [
      { file, line },
      { file: sketch.file(), line: sketch.line() },
    ],
    [place, place],
  );
  assert.throws(() => new Sketch({ "a.txt": "" }), /needs an ending/);
  assert.throws(() => new Sketch({ "a.ino": 1 }), /a.ino as a string/);
  assert.throws(() => new Sketch({}), /needs void setup/);
});

test("a scanner finds the backpack where it is, and not where the sketch says", () => {
  const source = `#include <LiquidCrystal_I2C.h>
    #include <RTClib.h>
    LiquidCrystal_I2C lcd(0x27, 16, 2);
    RTC_DS3231 rtc;
    void setup() {
      Serial.begin(9600); Wire.begin();
      for (byte at = 1; at < 127; at++) {
        Wire.beginTransmission(at);
        if (!Wire.endTransmission()) Serial.print(at, HEX);
      }
    }
    void loop() {}`;
  for (const [options, found] of [
    [{}, "2768"],
    [{ address: 0x3f }, "3F68"],
  ]) {
    const sketch = new Sketch(source, options);
    sketch.advance(1e9);
    assert.equal(sketch.readSerial(), found);
  }
});
