// The package as people get it: installed in a folder of their own.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { publint } from "publint";
import { build } from "vite";
import { CHROMIUM, serve } from "../support/browsers.js";
import { ROOT, read, scratch } from "../support/files.js";
import { SCROLLING } from "../support/links.js";
import { pack } from "../support/package.js";

const SKETCH = read("crates/sketch/tests/sketches/counter.ino");
const ELEMENTS = `<dotglass-lcd text="Installed"></dotglass-lcd>
  <dotglass-lcd><script type="text/arduino">${SKETCH}</script></dotglass-lcd>`;
const USE = `import { Lcd } from "dotglass";
  import { attachI2c } from "dotglass/avr8js";
  import { readCapture } from "dotglass/capture";
  import { exportGlyphs } from "dotglass/glyphs";
  import { toSvg } from "dotglass/image";
  import { Sketch } from "dotglass/sketch";
  const sketch = new Sketch(${JSON.stringify(SKETCH)});
  sketch.advance(5e8);
  const { lcd } = readCapture("t_ns,port\\n0,08\\n1000,09");
  console.log(sketch.lcd instanceof Lcd && lcd instanceof Lcd, sketch.lcd.text()[0]?.trim(), toSvg(sketch.lcd).slice(0, 4),
    exportGlyphs([{ rows: [1] }], "c").slice(0, 5), typeof attachI2c);`;

const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });
const home = scratch();
const installed = join(home, "node_modules/dotglass");
const write = (name, text) => writeFileSync(join(home, name), text);
const cli = (...words) =>
  spawnSync(join(home, "node_modules/.bin/dotglass"), words, { cwd: home, encoding: "utf8" });
let browser;
let tarball;

/** Makes one of the checkout's packages the user's too. */
function borrow(from, name) {
  const link = join(home, "node_modules", name);
  mkdirSync(join(link, ".."), { recursive: true });
  if (!existsSync(link)) symlinkSync(join(ROOT, from, name), link);
}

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
  tarball = pack();
  installAndUse(home, tarball);
  browser = await chromium.launch(CHROMIUM);
});
after(() => browser?.close());

test("publint has nothing to say", async () => {
  const { messages } = await publint({ pkgDir: installed, pack: false, level: "warning" });
  assert.deepEqual(messages, []);
});

test("arethetypeswrong has nothing to say of an ES module package", () => {
  const untyped = Object.keys(JSON.parse(read("package.json")).exports).filter((it) =>
    /\.(js|css)$/.test(it),
  );
  const words = [
    tarball,
    "--profile=esm-only",
    "--no-definitely-typed",
    "--exclude-entrypoints",
    ...untyped,
  ];
  const { stdout, status } = spawnSync(join(ROOT, "tests/node_modules/.bin/attw"), words, {
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout);
});

const JSX = `export const all = <dotglass-lcd listing lcd={null} look={undefined} glass-color="#fff" address={0x3f} glyphs={[[1]]} id="a" />;
  // @ts-expect-error
  export const wrong = <dotglass-lcd controls="yes" />;`;
const PLUG_INS = `import markdownItDotglass from "dotglass/markdown-it";
  import remarkDotglass from "dotglass/remark";
  import MarkdownIt from "markdown-it";
  import remarkParse from "remark-parse";
  import { unified } from "unified";
  new MarkdownIt().use(markdownItDotglass, { onError: "warn" });
  unified().use(remarkParse).use(remarkDotglass, { attributes: { editable: true } });`;

for (const [title, source, ...flags] of [
  [
    "a page",
    `${USE}\ndocument.querySelector("dotglass-lcd")?.lcd.print("a");\n// @ts-expect-error\nnew Lcd({ module: "9x9" });`,
  ],
  [
    "Node, with no DOM",
    `${USE}\ndeclare const console: { log(...all: unknown[]): void };`,
    "--lib",
    "es2022",
  ],
  ["Markdown", PLUG_INS],
  ["React", `import "dotglass/react";\n${JSX}`, "--jsx", "react-jsx"],
  [
    "Preact",
    `import "dotglass/preact";\n${JSX}`,
    "--jsx",
    "react-jsx",
    "--jsxImportSource",
    "preact",
  ],
  [
    "Vue",
    `import "dotglass/vue";
    type Props = InstanceType<import("vue").GlobalComponents["dotglass-lcd"]>["$props"];
    export const right: Props = { look: "blue", lcd: null };
    // @ts-expect-error
    export const wrong: Props = { controls: "yes" };`,
  ],
]) {
  test(`its types hold under strict TypeScript in ${title}`, () => {
    for (const name of ["@types/react", "preact", "vue", "unified", "remark-parse"])
      borrow("tests/node_modules", name);
    for (const name of ["markdown-it", "@types/markdown-it"]) borrow("node_modules", name);
    write("use.tsx", source);
    const words = [
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--types",
      "",
      ...flags,
    ];
    const { stdout, status } = spawnSync(
      join(ROOT, "node_modules/.bin/tsc"),
      [...words, "use.tsx"],
      { cwd: home, encoding: "utf8" },
    );
    assert.deepEqual([stdout, status], ["", 0]);
  });
}

test("its README's links lead to its own files, and others' licences are beside their code", () => {
  for (const [, link] of readFileSync(join(installed, "README.md"), "utf8").matchAll(
    /\]\(([^)#]+)/g,
  )) {
    assert.ok(existsSync(join(installed, link)), link);
  }
  for (const [folder, ...names] of [
    ["lib", "@codemirror/view", "style-mod", "miniz_oxide"],
    ["site", "leptos", "minisearch"],
  ]) {
    const notices = readFileSync(
      join(installed, "dist", folder, "THIRD-PARTY-NOTICES.txt"),
      "utf8",
    );
    for (const name of names) assert.ok(notices.includes(`\n${name} `), name);
    assert.match(notices, /Copyright .*Marijn Haverbeke/);
  }
});

test("the emulator packs as a crate", () => {
  run(ROOT, "cargo", "package", "--quiet", "--allow-dirty", "--package", "dotglass-emulator");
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
  const cases = join(ROOT, "tests/cases/parts");
  assert.match(cli("render", join(cases, "tabs")).stdout, /^ +Fuel +\n#{8}\.{8}/);
  assert.match(cli("render", join(cases, "two-displays.ino")).stdout, /^Left.*\n\nRight/s);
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
