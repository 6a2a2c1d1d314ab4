import { PNG } from "pngjs";
import {
  clipboard,
  downloaded,
  expect,
  pixels,
  press,
  shows,
  test,
  typeOnGlass,
  upload,
} from "./fixtures.js";

const code = (page) => page.getByRole("group", { name: "Code" });

test("type, draw, copy the array, and open the link in another browser", async ({
  app,
  browser,
}) => {
  await typeOnGlass(app, "21°C");
  await press(app, "Slot 1");
  await press(app, "Put on screen");
  const before = await pixels(app);
  const { x, y, width, height } = await app.locator(".pad").boundingBox();
  await app.mouse.move(x + 5, y + height * 0.3);
  await app.mouse.down();
  await app.mouse.move(x + width - 5, y + height * 0.3);
  await expect.poll(() => pixels(app)).not.toBe(before);
  await app.mouse.up();
  await shows(app, "21°C▯");
  await app.getByLabel("Name").fill("my <b>bar");
  await app.getByLabel("Numbers").selectOption("Hex");
  await press(app, "Copy");
  const array = "byte my_b_bar[8] = {0x00, 0x00, 0x1F, 0x00, 0x00, 0x00, 0x00, 0x00};";
  expect(await clipboard(app)).toContain(array);

  await press(app, "Share");
  await press(app, "Copy link");
  const link = await clipboard(app);
  await expect(app).toHaveURL(link);
  expect(await app.evaluate(() => history.length)).toBe(2);
  const other = await browser.newPage();
  await other.goto(link);
  await shows(other, "21°C▯");
  await other.getByLabel("Numbers").selectOption("Hex");
  await expect(code(other)).toContainText(array);
  await other.close();
});

test("drawing by keyboard, with undo a stroke at a time", async ({ app }) => {
  await press(app, "Clear dots");
  await app.locator(".pad").focus();
  for (const key of ["Space", "Shift+ArrowRight", "ArrowDown", "Enter"])
    await app.keyboard.press(key);
  await expect(code(app)).toContainText(/0b11000,\s+0b01000/);
  await app.keyboard.press("Control+z");
  await expect(code(app)).toContainText(/0b11000,\s+0b00000/);
  await press(app, "Redo");
  await press(app, "Flip left to right");
  await expect(code(app)).toContainText(/0b00011,\s+0b00010/);
});

test("a pen draws, and with its button rubs out", async ({ app }) => {
  await press(app, "Clear dots");
  const session = await app.context().newCDPSession(app);
  const { x, y } = await app.locator(".pad").boundingBox();
  const touch = async (button) => {
    const at = { x: x + 8, y: y + 8, pointerType: "pen", button, clickCount: 1 };
    for (const type of ["mousePressed", "mouseReleased"])
      await session.send("Input.dispatchMouseEvent", { type, ...at });
  };
  await touch("left");
  await expect(code(app)).toContainText(/\{\s+0b10000/);
  // A second touch of the tip would light the dot again.
  for (const button of ["right", "right"]) await touch(button);
  await expect(code(app)).toContainText(/\{\s+0b00000/);
});

test("an input method's text reaches the glass only when it is chosen", async ({ app }) => {
  await typeOnGlass(app, "A");
  const session = await app.context().newCDPSession(app);
  await session.send("Input.imeSetComposition", { text: "ka", selectionStart: 2, selectionEnd: 2 });
  await expect(app.locator("#typing")).toHaveValue(/ka/);
  await shows(app, "A");
  await session.send("Input.insertText", { text: "カ" });
  await shows(app, "Aｶ");
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("drawing by touch on a phone", async ({ app }) => {
    await app.locator(".pad").tap({ position: { x: 8, y: 8 } });
    await expect(code(app)).toContainText(/\{\s+0b10000/);
  });
});

test("icons, sets, missing letters and frames", async ({ app }) => {
  await typeOnGlass(app, "café");
  await press(app, "Make é a glyph");
  await shows(app, "caf▯");
  await press(app, "Slot 5");
  await app.getByLabel("Find an icon").fill("bell");
  await press(app, "bell");
  await press(app, "Add frame");
  await press(app, "Invert");
  await press(app, "Whole program");
  await expect(code(app)).toContainText(/void loop\(\) \{[^}]+lcd.createChar\(5, bell_2/);
  await press(app, "Play on the glass");
  const seen = new Set();
  await expect.poll(async () => seen.add(await pixels(app)).size).toBeGreaterThan(2);
});

test("a picture across cells counts its slots, and starts from an image", async ({ app }) => {
  await press(app, "Across cells");
  const image = new PNG({ width: 34, height: 34 });
  image.data.forEach((_, at) => {
    const [x, y] = [(at >> 2) % 34, Math.floor(at / 136)];
    image.data[at] = at % 4 === 3 ? 255 : Math.min(255, 10 * Math.hypot(x - 17, y - 17));
  });
  await upload(app, "Start from an image…", "disc.png", PNG.sync.write(image));
  await expect(app.locator(".count")).toContainText("6 of 8 slots");
  await app.getByLabel("Threshold").fill("1");
  await expect(app.locator(".count")).toContainText(/^[01] of 8/);
});

test("import reads a file, lets one choose among many, and can be undone", async ({ app }) => {
  await press(app, "Import code…");
  await app.getByLabel("Paste code").fill("byte a[8] = {1, 2,\n 0b12, 4, 5, 6, 7, 8};");
  await expect(app.locator("dialog .error")).toContainText("Line 2, column 2");
  const many = Array.from(
    { length: 10 },
    (_, at) => `byte g${at}[8] = {${Array(8).fill(at + 1)}};`,
  );
  await upload(
    app,
    "Choose a file…",
    "many.h",
    Buffer.from(`\uFEFF${many.join("\r\n")}`, "utf16le"),
  );
  await app.getByRole("checkbox", { name: "g0" }).uncheck();
  await app.getByLabel("Put in").last().selectOption("Next frame");
  await press(app, "Import 8 glyphs");
  await expect(code(app)).toContainText(/^byte g1.+byte g8_2/s);
  await press(app, "Undo");
  await expect(code(app)).toContainText(/^byte heart/);
});

test("work survives a reload, a link, a damaged link and a project file", async ({
  app,
  server,
}) => {
  await typeOnGlass(app, "theirs");
  await press(app, "Share");
  const link = await app.getByRole("group", { name: "To copy" }).textContent();
  await press(app, "Close");
  await typeOnGlass(app, "mine");
  await app.reload();
  await shows(app, "mine");
  await app.goto(link.slice(0, -4));
  await expect(app.locator(".notice")).toContainText(/damaged|cut/);
  await shows(app, "mine");
  await press(app, "Saved");
  await app.getByLabel("Name this design").fill("<i>kept");
  await press(app, "Save");
  const file = await downloaded(app, () => press(app, "Download project file"));
  await app.goto(link);
  await shows(app, "theirs");
  await app.goto(server.site);
  await press(app, "Saved");
  await app.getByRole("button", { name: /^Open <i>kept/ }).click();
  await shows(app, "mine");
  await typeOnGlass(app, "other");
  await press(app, "Saved");
  await upload(app, "Open project file…", "design.json", file);
  await shows(app, "mine");
});

test("with storage blocked it works on, and says so", async ({ page, server }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await page.goto(server.site);
  await typeOnGlass(page, "still here");
  await shows(page, "still here");
  await expect(page.locator(".notice")).toContainText("not being saved");
});
