// Each exported program is run, and must put the screen that it came from on a fresh display.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Lcd } from "../../dist/lib/dotglass.js";
import { exportGlyphs } from "../../dist/lib/glyphs.js";
import { skip } from "../support/esphome.js";
import { seeded } from "../support/programs.js";
import { complaints, dots, RUNNERS } from "../support/runners.js";

const NAMES = ["int", "lcd", "*/ x \\", "2 é\n", "a b", "a_b", "main", "pin"];

function scene(module, rom, text, { isTall = false, cursor = false } = {}) {
  const [lcd, below] = [new Lcd({ module, rom }), seeded(text.length)];
  if (isTall) lcd.command(0x34);
  const glyphs = NAMES.slice(0, isTall ? 4 : 8).map((name, index) => {
    const rows = Array.from({ length: isTall ? 11 : 8 }, () => below(32));
    const slot = isTall ? 2 * index : index;
    lcd.createChar(slot, rows);
    return { name, slot, rows };
  });
  lcd.print(text);
  if (cursor) lcd.command(0x0e);
  return { lcd, glyphs };
}

const SCENES = {
  "the traps": scene("16x2", "A00", '\0\x01Back "%s??/"\n21°C\x07*/ {a} µ→\0', { cursor: true }),
  "four rows": scene("20x4", "A02", "Row é\\\n\x02\x03\n  ends at the edge\x04\x05\nÆ'''\x06"),
  "16×4": scene("16x4", "cyrillic", "Жук\nb\nc\nd\0"),
  "one row in two halves": scene("16x1", "A00", "left \0 | right\x01"),
  "the tall font": scene("16x1-linear", "A00", "tall \0\x02\x06", { isTall: true }),
};

function check(format, { lcd, glyphs }, notation) {
  const code = exportGlyphs(glyphs, format, { screen: lcd, notation });
  const { lcd: shown, pass } = RUNNERS[format](code, lcd.info());
  pass(format.startsWith("arduino") ? 2000 : 500);
  assert.equal(dots(shown), dots(lcd));
  assert.deepEqual(complaints(shown), []);
}

for (const format of Object.keys(RUNNERS).filter((it) => it !== "esphome")) {
  Object.entries(SCENES).forEach(([title, scene], index) => {
    test(`${format}: ${title}`, () =>
      check(format, scene, ["binary", "hex", "decimal"][index % 3]));
  });
}

// It has neither a cursor nor the tall font.
for (const title of ["four rows", "16×4", "one row in two halves"]) {
  test(`esphome: ${title}`, { skip }, () => check("esphome", SCENES[title]));
}

test("arduino: a 40×4", () => check("arduino", scene("40x4", "A00", "a\0\nb\nc\x01\nd")));

test("a display's own address is the program's", () => {
  const lcd = new Lcd({ bus: "pcf8574", address: 0x3f });
  lcd.print("here");
  for (const format of ["arduino-i2c", "micropython", "micropython-i2clcd", "rplcd"]) {
    const code = exportGlyphs([], format, { screen: lcd });
    const { lcd: shown, pass } = RUNNERS[format](code, { ...lcd.info(), address: 0x3f });
    pass(2000);
    assert.deepEqual(shown.text(), lcd.text(), format);
  }
});

test("an animation runs as a sketch and as firmware", () => {
  const lcd = new Lcd();
  lcd.print("\0");
  const glyphs = [{ rows: [1], laterFrames: [[2], [4]] }];
  for (const format of ["arduino", "c"]) {
    const code = exportGlyphs(glyphs, format, { screen: lcd, frameMs: 50 });
    const { lcd: shown, pass } = RUNNERS[format](code, lcd.info());
    const seen = Array.from({ length: 40 }, () => pass(10) ?? shown.cell(0, 0)[0]);
    assert.match(seen.join(""), /1+2+4+1+2/);
  }
});
