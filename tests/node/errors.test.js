import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, scratch } from "../support/files.js";

const lib = (name) => pathToFileURL(join(ROOT, "dist/lib", name));
const IMPORTS = `import { Lcd } from "${lib("dotglass.js")}";
import { parseGlyphs } from "${lib("glyphs.js")}";
import { toSvg } from "${lib("image.js")}";
import { Sketch } from "${lib("sketch.js")}";`;
const path = join(scratch(), "use.mjs");
const EMPTY = "void setup() {} void loop() {}";

for (const [call, message] of [
  ["new Lcd().data(300)", "Expected a byte"],
  ["new Lcd().setCursor(0, 3)", "There is no column 0, row 3"],
  ["new Lcd().run('wiat 1ms')", "Line 1, column 1: Unknown step"],
  ["new Lcd({ module: '9x9' })", "Unknown module"],
  ["new Lcd({ oscillator: 1 })", "The oscillator cannot"],
  ["Lcd.fromLink('v1.AAAA')", "This link is damaged"],
  ["new Sketch('oops')", "Line 1"],
  [`new Sketch('${EMPTY}', { rom: 'B' })`, "Unknown rom"],
  ["new Sketch('int *p; void setup() { *p = 1; } void loop() {}').advance(1e9)", "Line 1"],
  ["parseGlyphs('none')", "Line 1"],
  ["toSvg(new Lcd(), { width: 1 })", "The width cannot"],
]) {
  test(`uncaught, ${call} prints a short error that leads to the caller`, () => {
    writeFileSync(path, `${IMPORTS}\nfunction caller() { ${call}; }\ncaller();`);
    const { stderr } = spawnSync(process.execPath, [path], { encoding: "utf8" });
    assert.ok(stderr.length < 2500, stderr.slice(0, 2500));
    assert.ok(stderr.includes(`\nError: ${message}`), stderr);
    assert.match(stderr, /at caller \(.*use\.mjs:5/);
  });
}
