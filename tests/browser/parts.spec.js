// A sketch's controls, outputs, displays and files, as a reader works them.

import { read } from "../support/files.js";
import { clipboard, edit, expect, openTab, press, shows, test } from "./fixtures.js";

const part = (name) => read(`tests/cases/parts/${name}.ino`);
const element = (source, attributes = "") =>
  `<dotglass-lcd ${attributes}><script type="text/arduino">${source}</script></dotglass-lcd>`;

test("a slider starts at the author's value, and a wrong one is named", async ({ page, embed }) => {
  await embed(element(part("ds18b20"), 'values="sensors=1"'));
  await expect(page.getByRole("status")).toContainText(
    'no control "sensors". It has ds18b20.temperature',
  );
  await page.locator("dotglass-lcd").evaluate((it) => it.setAttribute("values", "oneWire=30"));
  await shows(page, "Water / 30.0C 86.0F");
  await page.getByRole("slider", { name: "oneWire temperature" }).press("ArrowRight");
  await shows(page, "Water / 30.5C 86.9F");
});

test("a keypad takes clicks, typing and the arrow keys", async ({ page, embed }) => {
  await embed(element(part("keypad")));
  await shows(page, "Code:");
  await press(page, "2");
  await shows(page, "Code: 2");
  await page.keyboard.type("77b");
  await shows(page, "Code: 277B");
  for (const key of ["ArrowDown", "Space"]) await page.keyboard.press(key);
  await shows(page, "Code: 277B5");
});

test("a knob turns by its keys, its buttons and a drag", async ({ page, embed }) => {
  await embed(element(part("encoder")));
  await shows(page, /Clicks: 0/);
  const knob = page.getByRole("spinbutton", { name: "knob" });
  await knob.press("ArrowRight");
  await press(page, "Turn knob right");
  await shows(page, /Clicks: 2/);
  const { x, y, width, height } = await knob.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2 - 25);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 25, y + height / 2 + 4, { steps: 5 });
  await page.mouse.up();
  await shows(page, /Clicks: 7/);
});

test("a shield's buttons, a remote and a clock reach their sketches", async ({ page, embed }) => {
  const shield = `#include <LiquidCrystal.h>
    LiquidCrystal lcd(8, 9, 4, 5, 6, 7);
    void setup() { lcd.begin(16, 2); lcd.print("Key "); while (analogRead(0) > 999); lcd.print(analogRead(0)); }
    void loop() {}`;
  await embed(
    element(shield) +
      element(part("ir")) +
      element(part("rtc-wire"), 'values="rtc.time=2031-05-06 07:08"'),
  );
  const [first, second, third] = await page.locator("dotglass-lcd").all();
  await shows(first, "Key");
  await press(first, "down");
  await shows(first, "Key 329");
  await press(second, "+");
  await shows(second, "Command 0x15 / Volume 6");
  await third.scrollIntoViewIfNeeded();
  await shows(third, "Time 07:08 / Date 06.05.2031");
});

test("a second display and a servo show under the first", async ({ page, embed }) => {
  await embed(element(part("servo")) + element(part("two-displays"), 'look="blue"'));
  await page.getByLabel("potPin A0").fill("1023");
  await expect(page.getByRole("img", { name: "arm: 180°" })).toBeVisible();
  const further = page.locator("dotglass-lcd dotglass-lcd");
  await shows(further, "Right: percent / 50%");
  await expect(further).toHaveAttribute("look", "blue");
});

test("the playground has a tab for each file, and its link has them all", async ({
  app,
  browser,
}) => {
  await openTab(app, "Sketch");
  await edit(app, `#include "name.h"\n${part("two-displays").replace('"Left: raw"', "NAME")}`);
  await expect(app.locator("#panel .error").last()).toContainText(
    "name.h is not supported, nor among",
  );
  await press(app, "Add a file");
  await app.getByLabel("File name").fill("name.h");
  await app.keyboard.press("Enter");
  await expect(app.locator(".cm-content")).toHaveText("");
  await edit(app, "// A name.\nconst char *NAME = left;");
  await expect(app.locator("#panel .error").last()).toContainText("name.h, line 2");
  await edit(app, '#define NAME "Tabbed"');
  await shows(app, /Tabbed/);
  await shows(app.locator("#sketch-panel"), /Right: percent/);
  await press(app, "Share");
  await press(app, "Copy link");
  const other = await browser.newPage();
  await other.goto(await clipboard(app));
  await shows(other, /Tabbed/);
  await press(other, "name.h");
  await expect(other.locator(".cm-content")).toHaveText('#define NAME "Tabbed"');
  await other.close();
});
