import assert from "node:assert/strict";
import { test } from "node:test";
import { Lcd } from "../../dist/lib/dotglass.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { read, screen } from "../support/files.js";
import { complaints } from "../support/runners.js";

function run(source, isSketch, options = {}) {
  const sketch = isSketch && new Sketch(source, options);
  const lcd = sketch ? sketch.lcd : new Lcd(options);
  if (sketch) sketch.advance(3e9);
  else lcd.run(source);
  return lcd;
}

const codes = (findings = []) => findings.map((it) => it.code);
const sketchOf = (object, setup, options) => {
  const source = `#include <${object.split(" ")[0]}.h>\n${object};\nvoid setup() {\n${setup}\n}\nvoid loop() {}`;
  return run(source, true, options);
};
const PINS = "LiquidCrystal lcd(12, 11, 5, 4, 3, 2)";
const BACKPACK = "LiquidCrystal_I2C lcd(0x27, 16, 2)";

const EXAMPLE = /^### (\S+)\n[^#]*?^```(cpp|lcd) live(.*)\n([^`]*)```/gm;
const examples = [...read("docs/findings.md").matchAll(EXAMPLE)];

test("each example in the manual has its own finding and no other", () => {
  assert.equal(examples.length, read("docs/findings.md").match(/^### /gm).length);
  for (const [, code, language, words, source] of examples) {
    const pairs = [...words.matchAll(/(module|start|timing|bus)=(\S+)/g)];
    const options = Object.fromEntries(pairs.map((it) => it.slice(1)));
    assert.deepEqual(codes(run(source, language === "cpp", options).findings()), [code]);
  }
});

test("consequences are under their cause", () => {
  const lcd = sketchOf(BACKPACK, 'lcd.init(); lcd.print("Hi");', { address: 0x3f });
  const [cause, ...others] = lcd.findings();
  assert.deepEqual(
    [cause.code, codes(cause.consequences), others],
    ["wrong-i2c-address", ["not-initialised"], []],
  );
});

test("a 16x1 that is left to the sketch gets a note, and one that is chosen does not", () => {
  const found = (options) =>
    sketchOf(PINS, 'lcd.begin(16, 1); lcd.print("Doorbell is live");', options).findings();
  assert.deepEqual(
    found().map((it) => [it.code, it.severity]),
    [["half-16x1", "note"]],
  );
  assert.deepEqual(found({ module: "16x1-linear" }), []);
});

test("readPins can come too soon after E", () => {
  for (const [ns, found] of [
    [119, ["bus-timing"]],
    [120, []],
  ]) {
    const lcd = new Lcd({ timing: "strict" });
    lcd.setPins({ rw: 1 });
    lcd.advance(100);
    lcd.setPins({ e: 1 });
    lcd.advance(ns);
    assert.deepEqual([lcd.readPins(), codes(lcd.findings())], [0, found]);
  }
});

const CASES = "tests/cases/findings";
test("cases from public reports are named, and their near misses are clean", () => {
  for (const [name, wanted] of Object.entries(JSON.parse(read(`${CASES}/expected.json`)))) {
    const lcd = run(read(`${CASES}/${name}`), name.endsWith(".ino"), wanted.options);
    const found = codes(lcd.findings());
    if (wanted.screen) assert.equal(screen(lcd), wanted.screen.join("|"), name);
    if (wanted.clean) assert.deepEqual(complaints(lcd), [], name);
    assert.deepEqual(found.slice(0, wanted.findings?.length ?? 0), wanted.findings ?? [], name);
    assert.deepEqual(wanted.absent?.filter((it) => found.includes(it)) ?? [], [], name);
  }
});
