// The package as people get it: installed in a folder of their own.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { publint } from "publint";
import { build } from "vite";
import { CHROMIUM, serve } from "../support/browsers.js";
import { ROOT, read, scratch } from "../support/files.js";
import { SCROLLING } from "../support/links.js";

const SKETCH = read("crates/sketch/tests/sketches/counter.ino");
const ELEMENTS = `<dotglass-lcd text="Installed"></dotglass-lcd>
  <dotglass-lcd><script type="text/arduino">${SKETCH}</script></dotglass-lcd>`;
const USE = `import { Lcd } from "dotglass";
  import { attachI2c } from "dotglass/avr8js";
  import { exportGlyphs } from "dotglass/glyphs";
  import { toSvg } from "dotglass/image";
  import { Sketch } from "dotglass/sketch";
  const sketch = new Sketch(${JSON.stringify(SKETCH)});
  sketch.advance(5e8);
  console.log(sketch.lcd instanceof Lcd, sketch.lcd.text()[0]?.trim(), toSvg(sketch.lcd).slice(0, 4),
    exportGlyphs([{ rows: [1] }], "c").slice(0, 5), typeof attachI2c);`;

const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });
const home = scratch();
const installed = join(home, "node_modules/dotglass");
const write = (name, text) => writeFileSync(join(home, name), text);
const cli = (...words) =>
  spawnSync(join(home, "node_modules/.bin/dotglass"), words, { cwd: home, encoding: "utf8" });
let browser;

function installAndUse(folder, from) {
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(folder, "npm", "install", "--no-audit", "--no-fund", from);
  writeFileSync(join(folder, "use.js"), USE);
  assert.equal(run(folder, "node", "use.js"), "true Seconds awake <svg const function\n");
}

async function showsBoth(url) {
  const page = await browser.newPage();
  await page.goto(url);
  for (const name of [/Installed/, /Seconds awake/]) {
    await expect(page.getByRole("img", { name })).toBeVisible({ timeout: 20_000 });
  }
}

before(async () => {
  // npm 10 runs `prepare` even under --ignore-scripts, and the build is already there.
  const copy = scratch();
  for (const name of ["dist", "README.md", "LICENSE-MIT", "LICENSE-APACHE"]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  writeFileSync(
    join(copy, "package.json"),
    JSON.stringify({ ...JSON.parse(read("package.json")), scripts: {} }),
  );
  installAndUse(home, join(copy, run(copy, "npm", "pack", "--silent").trim()));
  browser = await chromium.launch(CHROMIUM);
});
after(() => browser?.close());

test("publint has nothing to say", async () => {
  const { messages } = await publint({ pkgDir: installed, pack: false, level: "warning" });
  assert.deepEqual(messages, []);
});

test("its types hold under strict TypeScript", () => {
  write(
    "use.ts",
    `${USE}\ndocument.querySelector("dotglass-lcd")?.lcd.print("a");\n// @ts-expect-error\nnew Lcd({ module: "9x9" });`,
  );
  const words = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts"];
  const { stdout, status } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), words, {
    cwd: home,
    encoding: "utf8",
  });
  assert.deepEqual([stdout, status], ["", 0]);
});

test("the manifest lists the element's attributes", async () => {
  const page = await browser.newPage();
  await page.addScriptTag({ path: join(installed, "dist/lib/dotglass.js"), type: "module" });
  const observed = await page.evaluate(
    async () => (await customElements.whenDefined("dotglass-lcd")).observedAttributes,
  );
  const manifest = JSON.parse(readFileSync(join(installed, "dist/lib/custom-elements.json")));
  assert.deepEqual(
    manifest.modules[0].declarations[0].attributes.map((it) => it.name),
    observed,
  );
});

test("a Vite build, a script tag and a page on disk", async () => {
  write("index.html", `<script type="module">import "dotglass";</script>${ELEMENTS}`);
  write(
    "tag.html",
    `<script type="module" src="node_modules/dotglass/dist/lib/dotglass.js"></script>${ELEMENTS}`,
  );
  write(
    "disk.html",
    `<script src="node_modules/dotglass/dist/lib/dotglass.classic.js"></script>${ELEMENTS}`,
  );
  await build({ root: home, base: "./", logLevel: "error" });
  const server = await serve({ "/": home });
  try {
    for (const url of [
      `${server.origin}/dist/`,
      `${server.origin}/tag.html`,
      pathToFileURL(join(home, "disk.html")).href,
    ]) {
      await showsBoth(url);
    }
  } finally {
    server.close();
  }
});

test("the command renders files and links", () => {
  write("a.lcd", Buffer.from("\uFEFFtext “21°C”\r\ndata 05", "utf16le"));
  write("b.ino", SKETCH);
  const script = cli("render", "a.lcd", "--module", "8x1");
  assert.deepEqual([script.stdout, script.status], ["21°C▯   \n", 0]);
  assert.match(script.stderr, /^warning undefined-glyph, line 2/);
  write("c.lcd", "i2c 08\ncmd 01 0C");
  const real = cli(
    "render",
    "c.lcd",
    "--bus",
    "pcf8574",
    "--start",
    "power-on",
    "--timing",
    "strict",
  );
  assert.match(real.stderr, /write-while-busy.*not-initialised/s);
  assert.match(cli("render", "b.ino", "--seconds", "2.5").stdout, /^Seconds awake +\n2 /);
  assert.match(
    cli("render", join(ROOT, "crates/workbench/tests/fixtures/v1.dotglass.json")).stdout,
    /^21°C/,
  );
  assert.equal(cli("render", `https://example.org/#${SCROLLING}`, "-o", "out.svg").status, 0);
  assert.match(readFileSync(join(home, "out.svg"), "utf8"), /^<svg/);
  for (const [words, cause] of [
    [["render", "none.lcd"], /no file/],
    [["render", "use.js"], /Line 1/],
    [["render", "a.lcd", "-o", "x.bmp"], /\.svg/],
    [["--port", "many"], /port/],
  ]) {
    const { stderr, status } = cli(...words);
    assert.ok(status === 1 && cause.test(stderr), stderr);
  }
});

test("the command serves the playground on loopback", async () => {
  const server = spawn(join(home, "node_modules/.bin/dotglass"), ["--port", "0"]);
  try {
    const [url] = `${await once(server.stdout, "data")}`.match(/http:\/\/127\.0\.0\.1:\d+\//);
    const page = await browser.newPage();
    await page.goto(url);
    await expect(page.getByRole("img", { name: /LCD: Hello/ })).toBeVisible({ timeout: 20_000 });
    assert.equal((await fetch(`${url}missing.js`)).status, 404);
  } finally {
    server.kill();
  }
});

test("it builds itself when installed from a git URL", () => {
  const [repository, folder] = [scratch(), scratch()];
  const names = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard")
    .trim()
    .split("\n");
  for (const name of names.filter((it) => existsSync(join(ROOT, it)))) {
    mkdirSync(join(repository, name, ".."), { recursive: true });
    cpSync(join(ROOT, name), join(repository, name));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-m",
    "Test",
  );
  installAndUse(folder, `git+${pathToFileURL(repository)}`);
});
