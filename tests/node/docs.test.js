import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Lcd } from "../../dist/lib/dotglass.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { examples, PAGES } from "../support/docs.js";
import { ROOT, read, scratch, screen } from "../support/files.js";

const cwd = scratch();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(ROOT, join(cwd, "node_modules/dotglass"));
symlinkSync(join(ROOT, "tests/node_modules/avr8js"), join(cwd, "node_modules/avr8js"));

const captures = (text, pattern) => [...text.matchAll(pattern)].map((it) => it[1]);

for (const { name, code } of examples("js")) {
  test(`${name} prints what it says`, () => {
    writeFileSync(join(cwd, "example.mjs"), code);
    const printed = execFileSync("node", ["example.mjs"], { cwd, encoding: "utf8" });
    assert.equal(printed, captures(code, /\/\/ → (.*\n)/g).join(""));
  });
}

function runScript(code) {
  const lcd = new Lcd({ timing: "strict" });
  lcd.run(code);
  return lcd;
}

function runSketch(code) {
  const sketch = new Sketch(code);
  sketch.advance(1e9);
  return sketch.lcd;
}

for (const [language, run] of Object.entries({ lcd: runScript, cpp: runSketch })) {
  // The rest are live, and building the site runs them.
  for (const { name, code, screen: next } of examples(language).filter((it) => it.screen)) {
    test(`${name} shows the screen below it`, () => {
      const lcd = run(code);
      assert.deepEqual([screen(lcd), lcd.findings()], [next.trimEnd().replaceAll("\n", "|"), []]);
    });
  }
}

test("every link in the manual leads somewhere", () => {
  const anchor = (heading) => heading.toLowerCase().replaceAll(" ", "-");
  for (const page of PAGES) {
    for (const link of captures(read(page), /\]\(([^):]+)\)/g)) {
      const [file, part] = link.split("#");
      const path = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, path)), `${page}: ${link}`);
      if (part)
        assert.ok(
          captures(read(path), /^#+ (.*)/gm)
            .map(anchor)
            .includes(part),
          link,
        );
    }
  }
});

test("the manual names every method, attribute and finding", () => {
  const manifest = JSON.parse(read("www/lib/custom-elements.json"));
  const names = {
    api: Object.getOwnPropertyNames(Lcd.prototype).filter((it) => !/^(_|constructor)/.test(it)),
    embedding: manifest.modules[0].declarations[0].attributes.map((it) => it.name),
    findings: captures(
      read("crates/emulator/src/doctor/symptom.rs"),
      / => "([a-z\d-]+)",$/gm,
    ).filter((it) => !["error", "warning", "note"].includes(it)),
  };
  for (const [page, all] of Object.entries(names)) {
    const missing = all.filter((name) => !read(`docs/${page}.md`).includes(`\`${name}`));
    assert.deepEqual([all.length > 20, missing], [true, []], page);
  }
});
