// The interpreter against avr-gcc, Arduino's own core and avr8js. DOTGLASS_SEEDS=200 looks further.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { Sketch } from "../../dist/lib/sketch.js";
import { readProject } from "../support/files.js";
import { program } from "../support/programs.js";
import { compileSketch, Uno } from "../support/uno.js";

/** Both outputs with each byte over 127 made alike, since one side is decoded as UTF-8. */
const parts = (text) => text.replace(/[^\0-\x7f]+/g, "?").split("~~");

for (let seed = 1; seed <= Number(process.env.DOTGLASS_SEEDS ?? 12); seed++) {
  test(`generated program ${seed} prints what an Uno prints`, () => {
    const { source, lines } = program(seed, 100);
    const uno = new Uno(compileSketch(source));
    uno.run(2000, () => uno.serial.endsWith("END"));
    const sketch = new Sketch(source);
    sketch.advance(2e9);
    const [real, ours] = [uno.serial, sketch.readSerial()].map(parts);
    assert.equal(real.length, lines.length + 1);
    const different = lines
      .map((line, at) => [line, real[at], ours[at]])
      .filter(([, a, b]) => a !== b);
    assert.deepEqual(different, []);
  });
}

const CASES = new URL("../cases/language/", import.meta.url);
/** Each case has a `check()`, in which `P(x)` prints a value. */
const FRAME = `#define P(...) (Serial.print(__VA_ARGS__), Serial.print("~~"))
void check();
void setup() { Serial.begin(1000000); check(); Serial.print("END"); }
void loop() {}
`;

for (const name of readdirSync(CASES)) {
  test(`${name} prints what an Uno prints`, () => {
    const files = readProject(new URL(name, CASES));
    files["sketch.ino"] = FRAME + files["sketch.ino"];
    const tabs = Object.keys(files).filter((file) => file.endsWith(".ino"));
    const uno = new Uno(compileSketch(tabs.map((tab) => files[tab]).join("\n"), files));
    uno.run(2000, () => uno.serial.endsWith("END"));
    const sketch = new Sketch(files);
    sketch.advance(2e9);
    assert.match(uno.serial, /~~.*END$/s);
    assert.deepEqual(parts(sketch.readSerial()), parts(uno.serial));
  });
}
