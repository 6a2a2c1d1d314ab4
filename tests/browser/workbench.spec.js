import { read } from "../support/files.js";
import {
  clipboard,
  downloaded,
  edit,
  expect,
  openTab,
  press,
  shows,
  test,
  typeOnGlass,
  upload,
} from "./fixtures.js";

async function openExample(page, name) {
  await press(page, "Examples");
  await page.getByRole("link", { name }).click();
}

test("a byte is explained and sent, and pins clock one in", async ({ app }) => {
  await openTab(app, "Bytes");
  await app.getByLabel("Byte in hex").fill("01");
  await expect(app.locator(".meaning")).toContainText("Clear");
  await press(app, "Send");
  await shows(app, "blank");
  await app.getByLabel("Byte in hex").fill("80");
  await app.keyboard.press("Enter");
  await expect(app.locator("#panel")).toContainText("Done. Set DDRAM Address 0x00");
  await press(app, "Pins");
  for (const name of ["RS 1 for data", "DB6", "DB0", "Pulse E"]) await press(app, name);
  await shows(app, "A");
  await expect(app.locator(".registers")).toContainText("DDRAM 01");
});

test("a script is marked, stepped and run", async ({ app }) => {
  await openTab(app, "Bytes");
  await press(app, "Script");
  await edit(app, 'text "a"\nwiat 1ms');
  await expect(app.locator(".cm-lintRange-error")).toHaveText("wiat");
  await edit(app, 'text "a"\nwait 1ms\ntext "b"');
  await press(app, "Step");
  await expect(app.locator(".cm-line.next")).toBeVisible();
  await press(app, "Run");
  await shows(app, "ab");
});

test("a finding is marked in the editor by its severity", async ({ app }) => {
  await openTab(app, "Sketch");
  for (const [pins, text, severity] of [
    ["1, 2, 4, 5, 6, 7", '"OK"', "error"],
    ["12, 11, 5, 4, 3, 2", "'OK'", "warning"],
  ]) {
    await edit(
      app,
      `#include <LiquidCrystal.h>
      LiquidCrystal lcd(${pins});
      void setup() { Serial.begin(9600); lcd.begin(16, 2); lcd.print(${text}); }
      void loop() {}`,
    );
    await expect(app.locator(`.findings > .${severity}`)).toBeVisible();
    await expect(app.locator(`.cm-lint-marker-${severity}`)).toBeVisible();
  }
});

test("a cell and its address light each other", async ({ app }) => {
  await app.locator('.ddram [data-address="41"]').hover();
  const { x, y, width, height } = await app.locator(".glass .pointed").boundingBox();
  await app.mouse.move(x + 2 * width, y + height / 2);
  await expect(app.locator(".ddram .pointed")).toHaveAttribute("data-address", "42");
});

test("the ROM is searched, and a click inserts", async ({ app }) => {
  await typeOnGlass(app, "5");
  await openTab(app, "Character ROM");
  await expect(app.locator(".rom button")).toHaveCount(256);
  await app.getByLabel("Find a character").fill("Ω");
  await app.locator(".rom button").click();
  await shows(app, "5Ω");
  await expect(app.locator(".character")).toContainText("0xF4: Ω");
  await app.getByLabel("Find a character").fill("0xF4");
  await app.getByRole("combobox", { name: "ROM" }).selectOption("A02, European");
  await expect(app.locator(".character")).toContainText("0xF4: ô");
});

test("a broken sketch is explained, traced back and mended", async ({ app }) => {
  await openExample(app, /Blank after createChar/);
  await press(app, "Show the cause (line 11)");
  await expect(app.getByRole("option", { selected: true }).last()).toContainText(
    "cgram-still-selected",
  );
  await expect(app.locator(".waveform")).toBeVisible();
  await press(app, "Back to now");
  await openTab(app, "Sketch");
  const source = read("crates/workbench/examples/lost-in-cgram.ino");
  await edit(app, source.replace("lcd.print", "lcd.home(); lcd.print"));
  await shows(app, "Wake up ▯");
  await expect(app.locator(".findings li")).toHaveCount(0);
  await edit(app, `${source}oops`);
  await expect(app.locator("#panel .error")).toContainText("Line 16");
  await shows(app, "Wake up ▯");
});

test("each example opens in the editor after another", async ({ app }) => {
  await press(app, "Examples");
  const count = await app.locator("dialog .card").count();
  for (let at = 0; at < count; at++) {
    await app.locator("dialog .card").nth(at).click();
    await expect(app.locator(".cm-content, .screens")).toBeVisible();
    await expect(app.locator(".notice")).toHaveText("");
    await press(app, "Examples");
  }
  expect(count).toBeGreaterThan(10);
});

test("a sketch's buttons work, and its link carries it", async ({ app, browser }) => {
  await openExample(app, /Menu/);
  await shows(app, "→Espresso / Flat white");
  await app.getByRole("button", { name: "pin 9" }).click();
  await shows(app, "→Flat white / Green tea");
  await press(app, "Share");
  await press(app, "Copy link");
  const other = await browser.newPage();
  await other.goto(await clipboard(app));
  await expect(other.locator(".cm-content")).toContainText("Espresso");
  await shows(other, "→Espresso / Flat white");
  await other.close();
});

test("100,000 transfers scroll, travel in time and export", async ({ app }) => {
  await openTab(app, "Bytes");
  await press(app, "Script");
  await edit(app, 'pace 0us\ntext "go"\nrepeat 60000\nat 5 0\ntext "x"\nend\ntext "!"');
  await press(app, "Run");
  await shows(app, "go   x!");
  await openTab(app, "Trace");
  await expect(app.locator("#panel")).toContainText("The last 100,000 of 120003");
  expect(await app.locator(".trace [role=option]").count()).toBeLessThan(50);
  await app.getByRole("listbox").press("Home");
  await shows(app, "go   x");
  const script = await downloaded(app, () => press(app, "Export as a script"));
  expect(script.toString().split("\n").length).toBeGreaterThan(100_000);
});

test("a capture is matched by name, and corrected by hand", async ({ app }) => {
  await openTab(app, "Trace");
  const capture = read("crates/capture/tests/samples/sigrok.vcd");
  await upload(app, "Open a capture…", "lcd.vcd", capture);
  await shows(app, "Hi");
  await upload(app, "Open a capture…", "lcd.vcd", capture.replace(" RS ", " blue "));
  await expect(app.locator(".capture")).toContainText("Choose a channel for RS");
  await app.locator(".channels select").first().selectOption("blue");
  await expect(app.locator(".capture .finding")).toBeHidden();
  await upload(app, "Open a capture…", "notes.csv", "<b>nothing");
  await expect(app.locator(".notice")).toContainText("notes.csv");
});

test("a capture says what was assumed, and its address can be corrected", async ({ app }) => {
  await openTab(app, "Trace");
  const capture = read("crates/capture/tests/cases/shared-i2c-bus.vcd");
  await upload(app, "Open a capture…", "bus.vcd", capture);
  await expect(app.locator(".capture")).toContainText("Traffic to 0x38 was left out");
  await app.locator(".capture").getByLabel("Address").selectOption("0x38");
  await expect(app.locator(".capture")).toContainText("Traffic to 0x27 was left out");
});

test("a waveform keeps its scroll from one transfer to the next", async ({ app }) => {
  await app.setViewportSize({ width: 390, height: 800 });
  await openTab(app, "Trace");
  await upload(
    app,
    "Open a capture…",
    "a.csv",
    read("crates/capture/tests/samples/sigrok-timed.csv"),
  );
  await expect(app.locator(".capture")).toBeVisible();
  await app.getByRole("listbox").press("End");
  const [waveform, past] = [app.locator(".waveform"), app.locator(".past")];
  await waveform.evaluate((it) => it.scrollTo(20, 0));
  const before = await past.textContent();
  await app.getByRole("listbox").press("ArrowUp");
  await expect(past).not.toHaveText(before);
  await expect(waveform).toHaveJSProperty("scrollLeft", 20);
});

test("each thing that is shared works in a blank page", async ({ app, context, server }) => {
  await typeOnGlass(app, '"><b>&');
  await press(app, "Share");
  const blank = await context.newPage();
  const paste = async (html) => {
    server.pages.set("/blank.html", `<!doctype html>${html}`);
    await blank.goto(`${server.origin}/blank.html`);
    await expect(blank.locator("b")).toHaveCount(0);
  };
  for (const [kind, scope] of [
    ["Script tag", (it) => it],
    ["Iframe", (it) => it.frameLocator("iframe")],
  ]) {
    await press(app, kind);
    await shows(scope(app.locator(".preview")), '"><b>&');
    await paste(await app.getByRole("group", { name: "To copy" }).textContent());
    await shows(scope(blank), '"><b>&');
  }
  await press(app, "Close");
  await openExample(app, /Scrolling/);
  await press(app, "Share");
  await press(app, "Image");
  for (const [name, type] of [
    ["PNG", "png"],
    ["SVG", "svg+xml"],
    ["GIF", "gif"],
  ]) {
    const file = await downloaded(app, () => app.getByRole("link", { name }).click());
    await paste(`<img src="data:image/${type};base64,${file.toString("base64")}">`);
    expect(await blank.locator("img").evaluate((it) => it.naturalWidth)).toBeGreaterThanOrEqual(
      480,
    );
  }
});
