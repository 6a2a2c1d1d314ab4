// Measures in Chromium, with each display alone on a fresh page.

import { median, medians, sketchOf } from "./samples.js";

const PEERS = {
  Wokwi: "tests/node_modules/@wokwi/elements/dist/wokwi-elements.bundle.min.js",
  "char-lcd": "tests/node_modules/char-lcd/javascript/char-lcd.js",
};
const SCRIPTS = { Dotglass: "dist/lib/dotglass.classic.js", ...PEERS };
const FRAMES = 120;
const SETTLE_MS = 1500;

/** Each runs in the page, makes a display as wide as Wokwi's, and gives a way to fill it. */
const MAKERS = {
  nothing: () => () => {},
  bare() {
    const canvas = Object.assign(document.createElement("canvas"), { width: 302, height: 106 });
    const context = document.body.appendChild(canvas).getContext("2d");
    const image = new ImageData(240, 50);
    return (text) => {
      image.data.fill(4 * text.charCodeAt(0));
      context.putImageData(image, 30, 28);
    };
  },
  Dotglass({ module = "16x2", fade = "on", width = 302 }) {
    const element = Object.assign(document.createElement("dotglass-lcd"), { module, fade });
    document.body.appendChild(element).style.width = `${width}px`;
    return (text) => {
      element.lcd.setCursor(0, 0);
      element.lcd.print(text);
    };
  },
  Wokwi() {
    const element = document.body.appendChild(document.createElement("wokwi-lcd1602"));
    return (text) => {
      element.text = text.replace("\n", "");
    };
  },
  "char-lcd"() {
    const lcd = new CharLCD({
      at: document.body.appendChild(document.createElement("div")),
      pix: 2,
    });
    return (text) => lcd.text(0, 0, text);
  },
};
const maker = (name) =>
  `Object.values({ m: ${`${MAKERS[name]}`.replace(/^("[^"]+"|\w+)\(/, "function(")} })[0]`;

async function onPage({ browser, server }, use, deviceScaleFactor = 1) {
  const page = await browser.newPage({ deviceScaleFactor, serviceWorkers: "block" });
  server.pages.set("/blank.html", "<!doctype html><body>");
  await page.goto(`${server.origin}/blank.html`);
  // A new page's processes are still starting, and would take the cores from it.
  await page.waitForTimeout(SETTLE_MS);
  const session = await page.context().newCDPSession(page);
  // The thread's own time, which other processes do not stretch.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find((it) => it.name === "TaskDuration").value;
  };
  return use(page, busyMs).finally(() => page.close());
}

async function make(page, name, options = {}) {
  if (SCRIPTS[name]) await page.addScriptTag({ url: SCRIPTS[name] });
  await page.evaluate(`void (window.fill = ${maker(name)}(${JSON.stringify(options)}))`);
}

async function play({ count, columns = 16, rows = 2 }) {
  const letter = (at) => String.fromCharCode(33 + (at % 58));
  const texts = Array.from({ length: 58 }, (_, turn) =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, at) => letter(7 * turn + row + at)).join(""),
    ).join("\n"),
  );
  for (let turn = 0; turn < count; turn++) {
    await new Promise(requestAnimationFrame);
    fill(texts[turn % 58]);
  }
}

export async function frame(setting) {
  const taker =
    (name, options = {}, ratio = 1) =>
    () =>
      onPage(
        setting,
        async (page, busyMs) => {
          await make(page, name, options);
          await page.evaluate(play, { ...options, count: 40 });
          const before = await busyMs();
          await page.evaluate(play, { ...options, count: FRAMES });
          return ((await busyMs()) - before) / FRAMES;
        },
        ratio,
      );
  const ms = await medians(5, {
    "empty frame": taker("nothing"),
    "one bare putImageData": taker("bare"),
    Dotglass: taker("Dotglass"),
    "Dotglass, no fade": taker("Dotglass", { fade: "off" }),
    Wokwi: taker("Wokwi"),
    "char-lcd": taker("char-lcd"),
    "Dotglass 40×4, ratio 2": taker(
      "Dotglass",
      { module: "40x4", columns: 40, rows: 4, width: 718 },
      2,
    ),
  });
  const above = (what) => ms[what] - ms["empty frame"];
  return Object.keys(ms).map((what) => ({
    what,
    "ms a frame": ms[what],
    "Wokwi ÷ this, above empty": +(above("Wokwi") / above(what)).toFixed(2),
  }));
}

export function idle(setting) {
  return onPage(setting, async (page) => {
    await make(page, "Dotglass");
    await page.evaluate(play, { count: 3 });
    await page.waitForTimeout(3000);
    await page.evaluate(() => {
      window.asked = 0;
      window.requestAnimationFrame = window.setTimeout = () => asked++;
    });
    await page.waitForTimeout(2000);
    return [{ "frames and timers in 2 s": await page.evaluate(() => asked) }];
  });
}

export function calls(setting) {
  return onPage(setting, async (page) => {
    for (const name of ["Dotglass", "char-lcd"]) await page.addScriptTag({ url: SCRIPTS[name] });
    const taker = (count, body) => () =>
      page.evaluate(`{
        const [lcd, bytes] = [new Dotglass.Lcd(), new Uint8Array(${count}).map((_, at) => 64 + (at & 15))];
        const peer = new CharLCD({ at: document.createElement("div") });
        const start = performance.now();
        (() => { ${body} })();
        (1e6 * (performance.now() - start)) / ${count};
      }`);
    const ns = await medians(7, {
      "lcd.data(byte)": taker(
        2e6,
        "for (let at = 0; at < bytes.length; at++) lcd.data(bytes[at]);",
      ),
      "lcd.data(Uint8Array)": taker(2e6, "lcd.data(bytes);"),
      "char-lcd char()": taker(
        2e3,
        "for (const byte of bytes) peer.char(0, 0, String.fromCharCode(byte));",
      ),
    });
    return Object.keys(ns).map((what) => ({
      what,
      "ns a byte": ns[what],
      "char-lcd ÷ this": Math.round(ns["char-lcd char()"] / ns[what]),
    }));
  });
}

export function keystroke(setting) {
  return onPage(setting, async (page) => {
    await page.goto(`${setting.server.origin}/site/`);
    await page.getByRole("tab", { name: "Sketch" }).click();
    await page.locator(".cm-content").click();
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(`${sketchOf(200)}); }`);
    for (let count = 0; count < 4; count++) await page.keyboard.press("ArrowLeft");
    await page.waitForTimeout(1000);
    await page.evaluate(() => {
      window.delays = [];
      let pressed;
      addEventListener(
        "keydown",
        (event) => {
          pressed = event.timeStamp;
        },
        true,
      );
      new MutationObserver(() => delays.push(performance.now() - pressed)).observe(
        document.querySelector("canvas"),
        { attributeFilter: ["aria-label"] },
      );
    });
    for (let count = 0; count < 21; count++) {
      await page.keyboard.press(count % 2 ? "Backspace" : "7");
      await page.waitForTimeout(300);
    }
    return [
      { "ms from key to the new screen, 200 lines": median(await page.evaluate(() => delays)) },
    ];
  });
}

export async function crowd(setting) {
  const taker = (html, count) => () =>
    onPage(setting, async (page, busyMs) => {
      await page.addScriptTag({ url: SCRIPTS.Dotglass });
      await page.evaluate(() => void new Dotglass.Lcd());
      const before = await busyMs();
      await page.evaluate(async (html) => {
        document.body.innerHTML = html;
        for (const canvas of document.querySelectorAll("canvas"))
          canvas.getContext("2d").fillRect(0, 0, 9, 9);
        for (let top = 0; top < document.body.scrollHeight; top += 100) {
          scrollTo(0, top);
          await new Promise(requestAnimationFrame);
        }
      }, html.repeat(count));
      return (await busyMs()) - before;
    });
  const rows = [];
  for (const [what, html] of [
    ["Dotglass", '<dotglass-lcd text="One of many" style="width:302px"></dotglass-lcd>'],
    ["bare canvases", '<canvas width="302" height="106" style="display:block"></canvas>'],
  ]) {
    const ms = await medians(3, { 50: taker(html, 50), 500: taker(html, 500) });
    const ratio = +(ms[500] / ms[50]).toFixed(1);
    rows.push({ what, "ms to make and scroll past 50": ms[50], "past 500": ms[500], ratio });
  }
  return rows;
}
