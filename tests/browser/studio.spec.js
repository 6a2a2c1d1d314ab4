import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/files.js";
import {
  clipboard,
  downloaded,
  drop,
  edit,
  expect,
  openTab,
  press,
  shows,
  test,
  typeOnGlass,
} from "./fixtures.js";

const code = (page) => page.getByRole("group", { name: "Code" });
const screen = (page, name) =>
  page.getByRole("group", { name: "Screens" }).getByRole("button", { name });

/** The middle of a cell of the 16×2 glass. */
async function cell(page, column, row) {
  const { x, y, width, height } = await page.locator(".glass").boundingBox();
  return [x + width * (0.128 + 0.0497 * column), y + height * (0.38 + 0.24 * row)];
}

async function dragOnGlass(page, from, to) {
  await page.mouse.move(...(await cell(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await cell(page, ...to)), { steps: 4 });
  await page.mouse.up();
}

async function typeAt(page, column, row, text) {
  await page.mouse.click(...(await cell(page, column, row)));
  await page.keyboard.insertText(text);
}

/** Draws on the pad. `art` has a word of `.` and `#` for each row. */
async function draw(page, art) {
  const pad = page.locator(".pad");
  const rows = art.split(" ");
  const { width, height } = await pad.boundingBox();
  const [across, down] = [rows[0].length * 1.2 - 1, rows.length * 1.125 - 1];
  for (const [y, row] of rows.entries()) {
    for (const [x, dot] of [...row].entries()) {
      if (dot !== "#") continue;
      const at = [x + Math.floor(x / 5) + 0.5, y + Math.floor(y / 8) + 0.5];
      await pad.click({ position: { x: (at[0] * width) / across, y: (at[1] * height) / down } });
    }
  }
}

async function placeIcon(page, slot, name, column, row) {
  await page.mouse.click(...(await cell(page, column, row)));
  await press(page, "One glyph");
  await page.locator(".slots .tile").nth(slot).click();
  await page.locator(".icons").getByRole("button", { name, exact: true }).click();
  await press(page, "Put on screen");
}

async function makeField(page, from, to, name, kind) {
  await dragOnGlass(page, from, to);
  await press(page, "Make a field");
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await page.getByLabel("Name", { exact: true }).fill(name);
  if (kind) await page.getByLabel("Shows").selectOption(kind);
}

async function buildThermostat(app) {
  await press(app, "Saved");
  await press(app, "New blank design");
  await press(app, "Design an interface");
  await typeAt(app, 0, 0, "  21.5°C     45%Set 22.0°C  Heat");
  await makeField(app, [1, 0], [5, 0], "temperature");
  await makeField(app, [12, 0], [14, 0], "humidity");
  await makeField(app, [4, 1], [7, 1], "target");
  await makeField(app, [12, 1], [15, 1], "mode");
  await app.getByLabel("Align").selectOption("Right");
  await placeIcon(app, 0, "thermometer", 0, 0);
  await placeIcon(app, 1, "drop", 11, 0);

  await press(app, "Add screen");
  await app.getByLabel("Screen name").fill("Boiler");
  await typeAt(app, 2, 0, "Boiler  65%");
  await makeField(app, [9, 0], [11, 0], "power");
  await makeField(app, [0, 1], [15, 1], "level", "Bar, 0 to 100");
  await app.getByLabel("Sample").fill("65");
  await press(app, "One glyph");
  await app.locator(".slots .tile").nth(2).click();
  await draw(app, "..#.. ..#.. .##.. .###. ##.## #...# .###. .....");
  await app.getByLabel("Name", { exact: true }).fill("flame");
  await press(app, "Add frame");
  await press(app, "Flip left to right");
  await app.mouse.click(...(await cell(app, 0, 0)));
  await press(app, "Put on screen");
  await press(app, "Play on the glass");

  await press(app, "Add screen");
  await app.getByLabel("Screen name").fill("Away");
  await press(app, "Across cells");
  await app.getByLabel("Cells across").selectOption("2");
  await draw(
    app,
    ".......... ....##.... ...####.#. ..#######. .########. ########## .########. .########. " +
      ".########. .#..##..#. .#..##..#. .########. .###..###. .###..###. .###..###. ..........",
  );
  await app.getByLabel("Name", { exact: true }).fill("house");
  await dragOnGlass(app, [14, 0], [0, 0]);
  await typeAt(app, 3, 0, "Away, 12.0°C");
  await typeAt(app, 3, 1, "Back in  3 d");
  await makeField(app, [9, 0], [12, 0], "minimum");
  await makeField(app, [11, 1], [12, 1], "days");
  await screen(app, /^Home/).click();
}

test("a thermostat is built from nothing, shared, opened elsewhere and run", async ({
  app,
  browser,
}) => {
  test.slow();
  await buildThermostat(app);
  await shows(app, "▯ 21.5°C   ▯ 45% / Set 22.0°C  Heat");
  for (const name of [/^Home 2 of 8/, /^Boiler 5 of 8/, /^Away 4 of 8/])
    await expect(screen(app, name)).toBeVisible();
  await press(app, "Saved");
  const file = await downloaded(app, () => press(app, "Download project file"));
  const shipped = readFileSync(join(ROOT, "crates/workbench/examples/thermostat.dotglass.json"));
  expect(JSON.parse(file).screens).toEqual(JSON.parse(shipped).screens);
  await press(app, "Close");
  await press(app, "Share");
  await press(app, "Copy link");

  const other = await browser.newPage();
  await other.goto(await clipboard(app));
  await other.getByLabel("Language").selectOption("Arduino LiquidCrystal_I2C");
  await other.getByLabel("I²C address").selectOption("0x3F");
  await expect(code(other)).toContainText(
    /lcd\(0x3F, 16, 2\).+void showBoiler.+void printDays\(long/s,
  );
  await press(other, "Open as sketch");
  await other.getByLabel("temperature").fill("9.5");
  await other.getByLabel("mode").fill("Off");
  await shows(other, "▯  9.5°C   ▯ 45% / Set 22.0°C   Off");
  await press(other, "Boiler");
  await other.getByLabel("level").fill("25");
  await shows(other, "▯ Boiler  65% / ████");
  await expect(other.locator(".findings li")).toHaveCount(0);
  await press(other, "Back to my design");
  await shows(other, "▯ 21.5°C   ▯ 45% / Set 22.0°C  Heat");
  await other.close();
});

test("a newcomer sees the pad, the glass and the code at once, and nothing of screens", async ({
  app,
}) => {
  await app.setViewportSize({ width: 1280, height: 800 });
  await expect(app.locator("main")).not.toContainText(/screens|bank|field/i, {
    useInnerText: true,
  });
  const inView = async () => {
    for (const part of [".glass", ".pad", ".listing"])
      await expect(app.locator(part)).toBeInViewport({ ratio: 1 });
  };
  await inView();
  await press(app, "Examples");
  await app.getByRole("link", { name: /Thermostat/ }).click();
  await inView();
  await press(app, "Across cells");
  await inView();
});

test("the keyboard alone marks a field, moves it and orders screens", async ({ app }) => {
  await typeOnGlass(app, "Level 42");
  await app.getByRole("button", { name: "Design an interface" }).press("Enter");
  await expect(app.getByRole("button", { name: "Add screen" })).toBeFocused();
  await app.getByLabel("Type on the display").focus();
  for (const key of ["ArrowLeft", "Shift+ArrowLeft", "Shift+ArrowLeft"])
    await app.keyboard.press(key);
  await app.getByRole("button", { name: "Make a field" }).press("Enter");
  await expect(code(app)).toContainText("void printLevel(long value) {\n  lcdNumber(5, 0, 3, '>'");
  await expect(app.getByLabel("Name", { exact: true })).toBeFocused();
  await app.getByRole("button", { name: /^Field level/ }).press("ArrowDown");
  await app.keyboard.type("17");
  await shows(app, "Level / 17");
  await app.getByRole("button", { name: "Copy screen" }).press("Enter");
  await app.getByRole("button", { name: /^Field level/ }).press("Delete");
  await expect(app.locator(".notice")).toContainText("is removed");
  await app.getByRole("button", { name: "Move screen earlier" }).press("Enter");
  await expect(app.locator(".notice")).toHaveText("");
  await expect(app.locator(".screen b")).toHaveText(["Home 2", "Home"]);
  await shows(app, "Level");
});

test("a ninth glyph is refused in place, with a way out", async ({ app }) => {
  await press(app, "Level meter");
  await press(app, "New glyph");
  await press(app, "bell");
  await press(app, "Put on screen");
  await expect(app.getByRole("alert")).toContainText("needs 9 glyphs");
  await press(app, "Put it on a new screen");
  await expect(screen(app, /^Home 8 of 8/)).toBeVisible();
  await expect(screen(app, /^Screen 2 1 of 8/)).toHaveAttribute("aria-pressed", "true");
});

test("a link keeps a sketch that has an error, also after typing on the glass", async ({
  app,
  browser,
}) => {
  await openTab(app, "Sketch");
  await edit(app, "void setup() { oops }");
  for (const isTypedOver of [false, true]) {
    if (isTypedOver) await typeOnGlass(app, "typed");
    await press(app, "Share");
    const other = await browser.newPage();
    await other.goto(await app.getByRole("group", { name: "To copy" }).textContent());
    await press(app, "Close");
    if (isTypedOver) await shows(other, "typed");
    else await expect(other.locator("#panel .error")).toContainText("Line 1");
    await openTab(other, "Sketch");
    await expect(other.locator(".cm-content")).toContainText("oops");
    await other.close();
  }
});

test("a dropped file goes where it belongs, whatever tab is open", async ({ app }) => {
  const example = (name) => readFileSync(join(ROOT, "crates/workbench/examples", name), "utf8");
  await drop(app, "glyphs.txt", example("progress.ino"));
  await expect(app.getByRole("tab", { name: "Sketch" })).toHaveAttribute("aria-selected", "true");
  await drop(app, "hello.ino", example("first.ino"));
  await expect(app.locator(".notice")).toContainText("took the place of your sketch");
  await drop(app, "icons.h", "byte a[8] = {1, 1, 2, 2, 4, 4, 8, 8};");
  await expect(app.getByRole("button", { name: "Import 1 glyph" })).toBeVisible();
  await shows(app, /Hello, Arduino/);
  await drop(app, "download", example("thermostat.dotglass.json"));
  await shows(app, /Set 22.0/);
});

test("what may be a lookup table is offered unticked, with the reason", async ({ app }) => {
  await press(app, "Import code…");
  await app.getByLabel("Paste code").fill(`byte top[8] = {31, 31, 0, 0, 0, 0, 0, 0};
    byte cells[6] = {3, 0, 3, 3, 1, 3};
    void setup() { lcd.createChar(0, top); lcd.write(cells[i]); }`);
  await expect(app.getByRole("checkbox", { name: "top" })).toBeChecked();
  await expect(app.locator(".found", { hasText: "cells" })).toContainText("table");
  await expect(app.getByRole("button", { name: "Import 1 glyph" })).toBeVisible();
  await app.getByRole("checkbox", { name: "cells" }).check();
  await press(app, "Import 2 glyphs");
  await expect(code(app)).toContainText("byte cells[8]");
});
