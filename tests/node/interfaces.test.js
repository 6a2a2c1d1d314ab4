// A design with two screens, a picture, an animation and every kind of field is exported in each
// format and run, on the design's own pins and address. It must show all that the studio does.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Lcd } from "../../dist/lib/dotglass.js";
import { skip, validate } from "../support/esphome.js";
import { ROOT, scratch } from "../support/files.js";
import { complaints, dots, RUNNERS } from "../support/runners.js";

const FIXTURE = join(ROOT, "crates/workbench/tests/fixtures/v2.dotglass.json");
const TOUR_MS = 5600;
const LOOK_MS = 25;

function design(module, change = () => {}) {
  const [project, path] = [JSON.parse(readFileSync(FIXTURE)), join(scratch(), "design.json")];
  change(project);
  writeFileSync(path, JSON.stringify(project));
  const words = ["run", "-q", "--locked", "-p", "dotglass-workbench", "--example", "exports"];
  const made = JSON.parse(execFileSync("cargo", [...words, path, module], { cwd: ROOT }));
  const { address, pins, i2cPins } = project;
  const pictures = made.pictures.map((link) => Lcd.fromLink(link));
  const wiring = { ...pictures[0].info(), address, pins: pins.slice(0, 6), i2cPins };
  return { ...made, pictures, wiring };
}

const DESIGNS = {
  "a 16×2": design("16x2"),
  // Fields cross the row's two halves, overflow, and have names and samples that are traps.
  "a split 16×1": design("16x1", ({ screens: [home, fan], glyphs }) => {
    Object.assign(home.fields[0], {
      name: "pins",
      cell: [6, 0],
      width: 6,
      places: 3,
      sample: "-0.05",
    });
    Object.assign(home.fields[1], { name: "*/ é\n", cell: [0, 0], sample: "°\"'%$ id(x)" });
    Object.assign(fan.fields[0], { name: "pins", cell: [2, 0], width: 3 });
    Object.assign(fan.fields[1], { name: "screen", cell: [5, 0], width: 11, sample: "99" });
    [home.name, fan.name, glyphs[0].name, glyphs[9].name] = ["", "2 é", "range", "it"];
  }),
  "a 16×4": design("16x4", ({ screens: [home, fan] }) => {
    Object.assign(home.fields[0], { align: "zeros", sample: "-1.5" });
    Object.assign(fan.fields[0], { align: "zeros" });
    home.fields[1].align = "zeros";
    [home.fields[0].cell, fan.fields[1].cell] = [
      [11, 2],
      [0, 3],
    ];
  }),
};

/** Prints a wider number just before the sample, which must then leave nothing of it. */
function withStaleDigits(code) {
  const call = /^.*print_?rpm\(1200.*\n|^.*lo8\(1200\)[\s\S]*?print_rpm\n/im;
  return code.replace(call, (own) => own.replaceAll("1200", "98765") + own);
}

function check(format, { programs, pictures, wiring }) {
  const { lcd, pass } = RUNNERS[format](withStaleDigits(programs[format]), wiring);
  const unseen = new Map(pictures.map((it) => [dots(it), it.text()]));
  assert.equal(unseen.size, 4);
  for (let ms = 0; ms < TOUR_MS && unseen.size; ms += LOOK_MS) {
    pass(LOOK_MS);
    unseen.delete(dots(lcd));
  }
  assert.deepEqual([...unseen.values()], [], `It ends on ${lcd.text()}`);
  assert.deepEqual(complaints(lcd), []);
}

for (const format of Object.keys(RUNNERS)) {
  for (const [title, made] of Object.entries(DESIGNS)) {
    test(`${format}: ${title}`, { skip: format === "esphome" && skip }, () => check(format, made));
  }
}

test("arduino: a 40×4, with fields on both controllers", () => {
  const made = design("40x4", ({ screens }) =>
    Object.assign(screens[1].fields[1], { cell: [0, 3], width: 40 }),
  );
  check("arduino", made);
});

test("no screen's function clears the display", () => {
  for (const format of ["arduino", "circuitpython", "rplcd", "micropython-i2clcd"]) {
    assert.doesNotMatch(DESIGNS["a 16×2"].programs[format], /clear\(/);
  }
});

test("the JSON has the screens and their fields", () => {
  const { screens } = JSON.parse(DESIGNS["a split 16×1"].programs.json);
  const names = screens.map(({ name, fields }) => [name, ...fields.map((it) => it.name)]);
  assert.deepEqual(names, [
    ["", "pins", "*/ é\n"],
    ["2 é", "pins", "screen"],
  ]);
});

test("the sketch that is opened for trying takes its values from Serial", () => {
  const { trial, wiring } = DESIGNS["a 16×2"];
  const { lcd, pass, running } = RUNNERS.arduino(trial, wiring);
  running.writeSerial("screen=0\ntemperature=3.14\nmode=Comfort\n");
  pass(1000);
  assert.deepEqual(lcd.text(), ["T   3.1°C ?  ▯  ", "Mode Comfo    ▯ "]);
});

for (const [board, title] of [
  ["esp32:\n  variant: esp32s3", "a 16×2"],
  ["esp32:\n  variant: esp32c3", "a split 16×1"],
  ["esp8266:\n  board: d1_mini", "a 16×4"],
]) {
  test(`esphome config passes for ${board.split(" ").at(-1)}`, { skip }, () => {
    const usualPins = DESIGNS[title].programs.esphome
      .replace("GPIO0", "GPIO4")
      .replace("GPIO1", "GPIO5");
    validate(usualPins, board);
    assert.throws(() => validate(usualPins.replace("0x3F", "0x3FF"), board), /address/);
  });
}
