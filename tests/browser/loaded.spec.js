// What a reader sees while a display's script, engine and file arrive, and on paper.

import { test as plain } from "@playwright/test";
import MarkdownIt from "markdown-it";
import { PNG } from "pngjs";
import dotglass from "../../dist/lib/markdown-it.js";
import { serve } from "../support/browsers.js";
import { ROOT, read } from "../support/files.js";
import { expect, pixels, shows, test } from "./fixtures.js";

const SKETCH = `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(20, 4); delay(300); lcd.print("Loaded"); } void loop() {}`;
const POSTER = `<img alt="Poster" width="480" height="224" src="data:image/png;base64,${PNG.sync.write(new PNG({ width: 480, height: 224 })).toString("base64")}">`;
const STYLES = '<link rel="stylesheet" href="lcd/dotglass.css">';
const held = (page, pattern) => new Promise((resolve) => page.route(pattern, resolve));

test("src loads a sketch, a script in any encoding, and a project", async ({
  page,
  server,
  embed,
}) => {
  server.pages.set("/a", SKETCH).set("/b.lcd", Buffer.from("\uFEFFtext “21°C”\r\n", "utf16le"));
  for (const version of [1, 2])
    server.pages.set(
      `/${version}.json`,
      read(`crates/workbench/tests/fixtures/v${version}.dotglass.json`),
    );
  const wanted = { a: "Loaded", "b.lcd?raw": "21°C", "1.json": /21°C/, "2.json": /rpm/ };
  await embed(
    Object.keys(wanted)
      .map((src) => `<dotglass-lcd src="${src}"></dotglass-lcd>`)
      .join(""),
  );
  for (const [src, text] of Object.entries(wanted))
    await shows(page.locator(`[src="${src}"]`), text);
});

test("a late reply never takes the place of a newer src", async ({ page, server, embed }) => {
  server.pages.set("/new.lcd", 'text "new"');
  const slow = held(page, "**/old.lcd");
  await embed('<dotglass-lcd src="old.lcd"></dotglass-lcd>');
  const [old, dropped] = [await slow, page.waitForEvent("requestfailed")];
  await page.locator("dotglass-lcd").evaluate((it) => it.setAttribute("src", "new.lcd"));
  await shows(page, "new");
  await old.fulfill({ body: 'text "old"' });
  await dropped;
  await shows(page, "new");
});

// Without the usual fixtures, which take a failed request for a fault.
plain(
  "a file that does not load says why, and a missing editor leaves a text area",
  async ({ page }) => {
    const [server, other] = [await serve({ "/": `${ROOT}/dist/lib` }), await serve({})];
    other.pages.set("/a.lcd", "clear");
    const causes = {
      "none.ino": /404/,
      "page.html": /web page/,
      [`${other.origin}/a.lcd`]: /CORS/,
      big: /16 MB/,
      binary: /not a text file/,
      "a.json": /not a whole/,
    };
    const displays = Object.keys(causes).map((src) => `<dotglass-lcd src="${src}"></dotglass-lcd>`);
    server.pages
      .set("/big", "#".repeat(17 << 20))
      .set("/binary", "\0\0\0\0")
      .set("/a.json", "{}");
    server.pages.set(
      "/page.html",
      `<script src="dotglass.classic.js"></script>${displays.join("")}<pre>clear</pre><dotglass-lcd listing editable></dotglass-lcd>`,
    );
    await page.route("**/code-editor.*", (route) => route.abort());
    await page.goto(`${server.origin}/page.html`);
    await expect(page.getByRole("status")).toHaveText(Object.values(causes));
    await page.getByRole("button", { name: "Edit" }).click();
    await expect(page.getByLabel("Program").last()).toBeFocused();
    for (const it of [server, other]) it.close();
  },
);

test("the style sheet holds the box of every module and frame, with its buttons", async ({
  page,
  server,
}) => {
  const modules = [
    ...read("www/lib/types.ts")
      .split(";")[0]
      .matchAll(/"(.+?)"/g),
  ].map((it) => it[1]);
  const extras = { dots: "controls", glass: "", board: "controls editable" };
  const displays = modules.flatMap((module) =>
    Object.entries(extras).map(
      ([frame, more]) =>
        `<dotglass-lcd listing module="${module}" frame="${frame}" ${more}></dotglass-lcd>`,
    ),
  );
  server.pages.set("/page.html", `<!doctype html>${STYLES}<pre>clear</pre>${displays.join("")}`);
  await page.goto(`${server.origin}/page.html`);
  const heights = () =>
    page
      .locator("dotglass-lcd")
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().height));
  const before = await heights();
  await page.addScriptTag({ url: "lcd/dotglass.classic.js" });
  await expect(page.getByRole("button", { name: "Edit" })).toHaveCount(16);
  for (const [at, height] of (await heights()).entries())
    expect(height, displays[at]).toBeCloseTo(before[at], 1);
});

test("a poster stays until the glass has text, and the page never moves", async ({
  page,
  server,
  embed,
}) => {
  server.pages.set("/a.ino", SKETCH);
  await page.addInitScript(() => {
    window.shift = 0;
    new PerformanceObserver((list) =>
      list.getEntries().map((it) => (window.shift += it.value)),
    ).observe({ type: "layout-shift" });
  });
  const engine = held(page, "**/sketch-engine.js");
  await embed(`${STYLES}<dotglass-lcd src="a.ino" controls>${POSTER}</dotglass-lcd><p>After</p>`);
  const request = await engine;
  await expect(page.getByRole("img")).toHaveAccessibleName("Poster");
  const firstLive = page.locator("dotglass-lcd").evaluate(async (it) => {
    while (it.firstChild.offsetHeight) await new Promise(requestAnimationFrame);
    return it.lcd.text()[0];
  });
  await request.continue();
  expect(await firstLive).toMatch(/^L/);
  await expect(page.getByRole("img")).toHaveAccessibleName("LCD: Loaded");
  expect(await page.evaluate(() => shift)).toBe(0);
});

test("a fence's sliders and serial monitor have their room from the start", async ({
  page,
  server,
}) => {
  const loop =
    "void loop() { Serial.println(analogRead(A0) + analogRead(A1) + digitalRead(7)); delay(9); }";
  const sketch = SKETCH.replace("void loop() {}", loop).replace("delay(300)", "Serial.begin(9600)");
  const html = new MarkdownIt().use(dotglass).render(`~~~cpp live editable\n${sketch}\n~~~`);
  server.pages.set("/page.html", `<!doctype html>${STYLES}${html}`);
  await page.goto(`${server.origin}/page.html`);
  const before = await page.locator("dotglass-lcd").boundingBox();
  await page.addScriptTag({ url: "lcd/dotglass.classic.js" });
  await expect(page.getByLabel("Serial monitor")).toContainText("1024\n".repeat(9));
  expect((await page.locator("dotglass-lcd").boundingBox()).height).toBeCloseTo(before.height, 0);
});

test("paper shows the settled screen of programs that never ran, and they then start afresh", async ({
  page,
  embed,
}) => {
  const late = `script='wait 3s\ntext "Late"'`;
  await embed(`<style>dotglass-lcd { position: absolute; top: 3000px }</style><dotglass-lcd ${late}></dotglass-lcd><dotglass-lcd ${late} paused></dotglass-lcd>
    <dotglass-lcd text="Late"></dotglass-lcd><dotglass-lcd></dotglass-lcd>`);
  await shows(page.locator("[text]"), "Late");
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      window.printed = [...document.querySelectorAll("dotglass-lcd")].map((it) =>
        it.shadowRoot.querySelector("canvas").toDataURL(),
      );
    }),
  );
  await page.pdf();
  const [running, paused, text, blank] = await page.evaluate(() => printed);
  expect([running === text, paused === text, blank === text]).toEqual([true, true, false]);
  expect((await pixels(page)) === blank).toBe(true);
});
