// Firmware and Python in their workers, in the element and the playground.

import { read } from "../support/files.js";
import { compile, lastHex } from "../support/uno.js";
import { clipboard, drop, edit, expect, press, shows, test } from "./fixtures.js";

const PYTHON = read("crates/workbench/examples/first.py");
const bare = () => compile("main.c", read("tests/cases/firmware/bare.c")) && lastHex();
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";

test("both run from src under the documented policy, and answer their controls", async ({
  page,
  server,
}) => {
  server.pages.set("/bare.hex", bare()).set("/main.py", PYTHON);
  server.pages.set(
    "/page.html",
    `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <dotglass-lcd src="bare.hex" frame="dots" values="pin.A3=5"></dotglass-lcd><dotglass-lcd src="main.py"></dotglass-lcd>
    <script src="lcd/dotglass.classic.js"></script>`,
  );
  await page.setViewportSize({ width: 500, height: 900 });
  await page.goto(`${server.origin}/page.html`);
  const [firmware, python] = await page.locator("dotglass-lcd").all();
  await shows(firmware, /Bare metal . 10 3 up +5$/);
  await expect(firmware).toContainText("RS A5, R/W 8, E 7");
  await firmware.getByLabel("hold Pin 2").check();
  await shows(firmware, /down/);
  await python.getByRole("slider", { name: "Pin 26" }).fill("1023");
  await shows(python, /Hello, Pico! .* knob 100%/);
});

test("a loop that never waits is ended, and the page goes on", async ({ page, embed }) => {
  const stuck = PYTHON.replace(/while True:.*/s, "while True: pass");
  await embed(
    `<dotglass-lcd controls><script type="text/micropython">${stuck}</script></dotglass-lcd>`,
  );
  await shows(page, "Hello, Pico!");
  expect(await page.evaluate(() => new Promise(requestAnimationFrame))).toBeGreaterThan(0);
  await expect(page.getByRole("status")).toContainText("endless loop", { timeout: 15_000 });
});

test("Python cannot reach the page or the network", async ({ page, embed, server }) => {
  const asked = [];
  page.context().on("request", (it) => asked.push(it.url()));
  const source = `import __main__\n__main__.plain_import("js").fetch("${server.origin}/reached")`;
  await embed(`<dotglass-lcd><script type="text/micropython">${source}</script></dotglass-lcd>`);
  await expect(page.getByRole("status")).toContainText("cannot reach JavaScript");
  expect(asked.filter((it) => /reached|firmware-engine|sketch-engine/.test(it))).toEqual([]);
});

test("a paused program steps a transfer at a time", async ({ page, embed }) => {
  await embed(
    `<dotglass-lcd controls paused><script type="text/micropython">${PYTHON}</script></dotglass-lcd>`,
  );
  const element = page.locator("dotglass-lcd");
  await expect(async () => {
    await press(page, "Step");
    expect(await element.evaluate((it) => it.lcd.text()[0])).toMatch(/^He/);
  }).toPass({ intervals: [30] });
  expect(await element.evaluate((it) => it.lcd.text()[0])).not.toContain("Pico");
});

test("the playground takes both, marks a traceback, and shares them", async ({ app, browser }) => {
  await drop(app, "main.py", PYTHON);
  await shows(app, /Hello, Pico!/);
  await edit(app, `${PYTHON.split("while")[0]}lcd.putstr(oops)`);
  await expect(app.locator("#panel .error").last()).toContainText(/Line 10.*NameError/);
  await drop(app, "bare.hex", bare());
  await shows(app, /Bare metal/);
  await press(app, "Share");
  await press(app, "Copy link");
  const other = await browser.newPage();
  await other.goto(await clipboard(app));
  await shows(other, /Bare metal . 10 3/);
  await other.close();
});
