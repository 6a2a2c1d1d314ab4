import { Lcd } from "../../dist/lib/dotglass.js";
import { SCROLLING } from "../support/links.js";
import { expect, pixels, press, shows, test } from "./fixtures.js";

const script = (text, attributes = "") =>
  `<dotglass-lcd ${attributes}><script type="text/lcd">${text}</script></dotglass-lcd>`;
const FOREVER = 'repeat forever\ncmd 80\ntext "a"\nwait 20ms\ncmd 80\ntext "b"\nwait 20ms\nend';

/** How many frames and timers the page asks for in a third of a second. */
function activity(page) {
  return page.evaluate(async () => {
    const real = { requestAnimationFrame, setTimeout };
    let count = 0;
    for (const [name, ask] of Object.entries(real)) {
      window[name] = (...all) => ++count && ask(...all);
    }
    await new Promise((resolve) => real.setTimeout.call(window, resolve, 330));
    Object.assign(window, real);
    return count;
  });
}

test("attributes, properties and writes reach the glass", async ({ page, embed }) => {
  await embed(
    '<dotglass-lcd module="20x4" fade="off" glyphs="1F 11" text="Hi\\n\\0"></dotglass-lcd>',
  );
  await shows(page, "Hi / ▯");
  const element = page.locator("dotglass-lcd");
  const seen = new Set([await pixels(page)]);
  for (const change of [
    "lcd.print('!')",
    "look = 'blue'",
    "frame = 'board'",
    "backlight = 'off'",
    "text = 'Bye'",
    "contrast = '6'",
  ]) {
    await page.evaluate(`document.querySelector("dotglass-lcd").${change}`);
    await expect.poll(async () => seen.has(await pixels(page)), change).toBe(false);
    seen.add(await pixels(page));
  }
  await shows(page, "Bye");
  expect(await element.evaluate((it) => [it.getAttribute("look"), it.lcd.info().rows])).toEqual([
    "blue",
    4,
  ]);
});

test("links show their screen and play their program", async ({ page, embed }) => {
  const lcd = new Lcd({ module: "TC1604A" });
  lcd.print("<img src=x>");
  await embed(
    `<dotglass-lcd link="${lcd.toLink()}"></dotglass-lcd><dotglass-lcd link="${SCROLLING}"></dotglass-lcd>`,
  );
  await shows(page, "<img src=x>");
  await shows(page.locator("dotglass-lcd").last(), /LCD: (?!blank)/);
});

test("controls step, play and restart, and events follow", async ({ page, embed }) => {
  await embed(script('text "a"\ntext "b"\ndata 05', "controls paused"));
  await page.locator("dotglass-lcd").evaluate((it) => {
    window.heard = new Set();
    it.addEventListener("change", () => heard.add("change"));
    it.addEventListener("findings", ({ detail }) => heard.add(detail[0]?.code));
  });
  await press(page, "Step");
  await shows(page, "a");
  await expect(page.locator("code")).toHaveText('2: text "b"');
  await press(page, "Restart");
  await shows(page, "blank");
  await press(page, "Play");
  await expect.poll(() => page.evaluate(() => [...heard])).toEqual(["change", "undefined-glyph"]);
});

test("a mistake shows in place, as text, and others carry on", async ({ page, embed }) => {
  await embed(`<dotglass-lcd module="<b>9x9"></dotglass-lcd>${script('text "ran"\n<img src=x>')}
    ${script("repeat forever\ncmd 80\nend")}<dotglass-lcd text="fine"></dotglass-lcd>`);
  const all = page.locator("dotglass-lcd");
  await expect(all.nth(0).getByRole("status")).toContainText("<b>9x9");
  await expect(all.nth(1).getByRole("status")).toContainText(/Line 2, column 1.*<img/);
  await shows(all.nth(1), "blank");
  await shows(all.nth(3), "fine");
  await expect(page.locator("b, img")).toHaveCount(0);
  await all.nth(0).evaluate((it) => it.setAttribute("module", "8x1"));
  await expect(all.nth(0).getByRole("status")).toBeHidden();
});

test("it survives early properties, a second copy of the script, and being moved", async ({
  page,
  embed,
}) => {
  await embed(`<dotglass-lcd></dotglass-lcd><div></div><script>document.querySelector("dotglass-lcd").text = "early"</script>
    <script type="module" src="lcd/dotglass.js?again"></script><script defer src="lcd/dotglass.classic.js"></script>`);
  await shows(page, "early");
  const element = page.locator("dotglass-lcd");
  const height = (await element.boundingBox()).height;
  await element.evaluate((it) => {
    it.lcd.print("!");
    document.querySelector("body > div").append(it);
    it.style.width = "800px";
  });
  await shows(page, "early!");
  expect((await element.boundingBox()).height).toBeCloseTo(2 * height, 0);
  await expect(page.locator("canvas")).toHaveJSProperty("width", 800);
});

test("nothing runs while it is still, or off screen", async ({ page, embed }) => {
  await embed(
    `<dotglass-lcd text="still"></dotglass-lcd><p style="height:3000px"></p>${script(FOREVER)}`,
  );
  await expect.poll(() => activity(page)).toBe(0);
  await page.locator("dotglass-lcd").last().scrollIntoViewIfNeeded();
  await expect.poll(() => activity(page)).toBeGreaterThan(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => activity(page)).toBe(0);
});

test("a display that was never scrolled to is painted for printing", async ({ page, embed }) => {
  await embed('<p style="height:3000px"></p><dotglass-lcd text="On paper"></dotglass-lcd>');
  await shows(page, "On paper");
  const blank = await pixels(page);
  await page.pdf();
  expect((await pixels(page)).length).toBeGreaterThan(2 * blank.length);
});

test("many writes cost one small repaint, and reduced motion has no fade", async ({
  page,
  embed,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await embed("<dotglass-lcd></dotglass-lcd>");
  await expect.poll(() => activity(page)).toBe(0);
  await page.locator("dotglass-lcd").evaluate(({ lcd }) => {
    window.widths = [];
    CanvasRenderingContext2D.prototype.putImageData = (image) => widths.push(image.width);
    for (let code = 33; code < 120; code++) {
      lcd.setCursor(3, 0);
      lcd.data(code);
    }
  });
  await shows(page, "w");
  const widths = await page.evaluate(() => widths);
  expect(widths).toHaveLength(1);
  expect(widths[0]).toBeLessThan(40);
});

test("a sketch loads its engine only then, and keeps the last good run", async ({
  page,
  embed,
}) => {
  const loaded = [];
  page.on("request", (it) => loaded.push(it.url()));
  await embed("<dotglass-lcd editable></dotglass-lcd>");
  await shows(page, "blank");
  expect(loaded.join()).not.toContain("sketch");
  const source = `#include <LiquidCrystal.h>
    LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
    int presses;
    void setup() { lcd.begin(20, 4); Serial.begin(9600); }
    void loop() {
      if (digitalRead(7)) { Serial.print("<b>"); presses++; while (digitalRead(7)); }
      lcd.home(); lcd.print(presses); lcd.print(' '); lcd.print(analogRead(A0));
      if (Serial.available()) lcd.print(Serial.readStringUntil('\\n'));
    }`;
  await page
    .locator("dotglass-lcd")
    .evaluate((it, text) => it.setAttribute("sketch", text), source);
  await shows(page, "0 512");
  await press(page, "Pin 7");
  await page.getByLabel("A0").fill("900");
  await page.getByLabel("Send a line").fill("ok");
  await page.keyboard.press("Enter");
  await shows(page, "1 900ok");
  await expect(page.getByLabel("Serial monitor")).toHaveText("<b>");
  await page.getByLabel("Program").fill(source.replace("presses;", "presses"));
  await expect(page.getByRole("status")).toContainText("Line 3");
  await shows(page, "1 900ok");
  await page.getByLabel("Program").fill(source.replace("presses;", "presses = 7;"));
  await shows(page, "7 512");
});

test("attributes beside a sketch change its wiring, and never its findings", async ({
  page,
  embed,
}) => {
  const sketch = (library, wiring, start) =>
    `#include <${library}.h>\n${library} lcd(${wiring});
    void setup() { ${start}; lcd.print(1); } void loop() {}`;
  const i2c = sketch("LiquidCrystal_I2C", "0x3F, 16, 2", "lcd.begin()");
  const inline = `<script type="text/arduino">${i2c}</script></dotglass-lcd>`;
  await embed(`<dotglass-lcd address="0x27">${inline}<dotglass-lcd text="A" glyphs="1F">${inline}`);
  const [deaf, dressed] = await page.locator("dotglass-lcd").all();
  const codes = (element) => element.evaluate(({ lcd }) => lcd.findings().map((it) => it.code));
  await shows(dressed, "1");
  expect(await codes(dressed)).toEqual([]);
  await expect.poll(() => codes(deaf)).toContain("wrong-i2c-address");

  const parallel = sketch("LiquidCrystal", "12, 11, 5, 4, 3, 2", "lcd.begin(16, 2); lcd.print(2)");
  await dressed.evaluate(
    (it, sketch) => Object.assign(it, { link: it.lcd.toLink(), sketch }),
    parallel,
  );
  await shows(dressed, "21");
});

test("a sketch can show the glyphs attribute where the display starts free", async ({
  page,
  embed,
}) => {
  const sketch = `#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);
    void setup() { lcd.begin(16, 2); lcd.write(byte(0)); } void loop() {}`;
  for (const option of ['timing="relaxed"', 'start="ready"']) {
    await embed(`<dotglass-lcd ${option} glyphs="0A 1F" sketch="${sketch}"></dotglass-lcd>`);
    await shows(page, "▯");
    const dots = await page.locator("dotglass-lcd").evaluate(({ lcd }) => [...lcd.cell(0, 0)]);
    expect(dots).toEqual([10, 31, 0, 0, 0, 0, 0, 0]);
  }
});

test("typing in its editor sets off none of the page's shortcuts", async ({ page, embed }) => {
  await embed(`<dotglass-lcd editable script="#"></dotglass-lcd>`);
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("keydown", ({ key }) => heard.push(key));
  });
  for (const key of ["End", "n", "ArrowLeft", "Escape"])
    await page.getByLabel("Program").press(key);
  await expect(page.getByLabel("Program")).toHaveValue("#n");
  expect(await page.evaluate(() => heard)).toEqual(["Escape"]);
});

test("fifty displays share one instance, and 10,000 dropped ones leave memory flat", async ({
  page,
  embed,
}) => {
  await page.addInitScript(() => {
    window.memories = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Real, all) {
        const instance = new Real(...all);
        const memory = Object.values(instance.exports).find(
          (it) => it instanceof WebAssembly.Memory,
        );
        if (!instance.exports.unpack) memories.push(memory);
        return instance;
      },
    });
  });
  await embed('<dotglass-lcd text="one of many"></dotglass-lcd>'.repeat(50));
  const sizes = [];
  for (let round = 0; round < 20; round++) {
    await page.evaluate(async () => {
      const holder = document.body.insertBefore(
        document.createElement("div"),
        document.body.firstChild,
      );
      holder.innerHTML = '<dotglass-lcd text="gone"></dotglass-lcd>'.repeat(500);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      holder.remove();
    });
    await page.requestGC();
    sizes.push(await page.evaluate(() => memories[0].buffer.byteLength));
  }
  expect(await page.evaluate(() => memories.length)).toBe(1);
  // Finalisers can run a round or two late. A leak would keep all fifteen, and make this six times.
  expect(sizes[19]).toBeLessThan(2 * sizes[4]);
  const session = await page.context().newCDPSession(page);
  expect((await session.send("Memory.getDOMCounters")).nodes).toBeLessThan(30_000);
});
