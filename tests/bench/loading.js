// What a reader waits for: from the arrival of a page's HTML until its dots are lit, on a slow phone.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import MarkdownIt from "markdown-it";
import dotglass from "../../dist/lib/markdown-it.js";
import { serve } from "../support/browsers.js";
import { buildFolder, ROOT, read } from "../support/files.js";
import { hexOfSketch } from "../support/uno.js";
import { median } from "./samples.js";

const ROUNDS = 7;
const SETTLE_MS = 1000;
const CPU_SLOWDOWN = 4;
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

const SCRIPT = '<script type="module" src="/lib/dotglass.js"></script>';
const SKETCH = `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print("Hello, world!"); }
void loop() { lcd.setCursor(0, 1); lcd.print(millis() / 1000); }`;
const PAGES = {
  Wokwi: `<script type="module" src="/wokwi.js"></script><wokwi-lcd1602 text="Hello, world!"></wokwi-lcd1602>`,
  Text: `${SCRIPT}<dotglass-lcd text="Hello, world!"></dotglass-lcd>`,
  Sketch: `${SCRIPT}<dotglass-lcd><script type="text/arduino">${SKETCH}</script></dotglass-lcd>`,
  Firmware: `${SCRIPT}<dotglass-lcd src="/hello.hex"></dotglass-lcd>`,
  Python: `${SCRIPT}<dotglass-lcd><script type="text/micropython">${read("crates/workbench/examples/first.py")}</script></dotglass-lcd>`,
};

/** As the plug-in writes it, with the style sheet in the page's own. */
const fence = new MarkdownIt().use(dotglass).render(`\`\`\`cpp live\n${SKETCH}\n\`\`\``);
PAGES.Poster = `<style>${read("dist/lib/dotglass.css")}</style>${SCRIPT}${fence.replace("<img", '<img elementtiming="poster"')}`;

function wokwiAlone() {
  const entry = join(ROOT, "tests/node_modules/@wokwi/elements/dist/esm/lcd1602-element.js");
  const options = { bundle: true, minify: true, format: "esm", write: false };
  return buildSync({ entryPoints: [entry], ...options }).outputFiles[0].text;
}

const gzip = (body) => gzipSync(body, { level: 9 });

/** Runs in the page. `lit` is the time at the end of the first frame that shows the text, or its poster. */
function watchForDots() {
  let isPainted = false;
  const put = CanvasRenderingContext2D.prototype.putImageData;
  CanvasRenderingContext2D.prototype.putImageData = function (...all) {
    const element = this.canvas.getRootNode().host;
    // The playground's canvas is in no element, and counts from its first glass.
    isPainted ||= !element || element.lcd.codes()[0][0] === "H".charCodeAt(0);
    put.apply(this, all);
  };
  const isLit = () =>
    isPainted || document.querySelector("wokwi-lcd1602")?.shadowRoot?.querySelector("path[d^=M]");
  const sinceHtml = () =>
    performance.now() - performance.getEntriesByType("navigation")[0].responseEnd;
  window.lit = new Promise((resolve) => {
    const look = () =>
      requestAnimationFrame(() => setTimeout(() => (isLit() ? resolve(sinceHtml()) : look())));
    look();
    new PerformanceObserver((list) => {
      const [{ renderTime }] = list.getEntries();
      resolve(renderTime - performance.getEntriesByType("navigation")[0].responseEnd);
    }).observe({ type: "element", buffered: true });
  });
}

/** The milliseconds to lit dots on each of `urls`, visited in turn by a new reader. */
async function visit(browser, urls) {
  const page = await browser.newPage({
    viewport: { width: 360, height: 740 },
    serviceWorkers: "block",
  });
  await page.addInitScript(watchForDots);
  // A new page's processes are still starting, and would take the cores from it.
  await page.goto(new URL("/blank.html", urls[0]).href);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  const times = [];
  for (const url of urls) {
    await page.waitForTimeout(SETTLE_MS);
    await page.goto(url, { waitUntil: "commit" });
    times.push(await page.evaluate(() => window.lit));
  }
  await page.close();
  return times;
}

export async function load({ browser }) {
  const packed = new Map();
  const folders = { "/lib/": join(ROOT, "dist/lib"), "/site/": join(ROOT, "dist/site") };
  const server = await serve(folders, ({ path, body, end }) => {
    if (body === undefined) return end();
    if (!packed.has(path)) packed.set(path, gzip(body));
    const caching = path.endsWith(".html") ? "no-cache" : "max-age=600";
    end({
      headers: { "Content-Encoding": "gzip", "Cache-Control": caching },
      body: packed.get(path),
    });
  });
  const head = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <style>dotglass-lcd { width: 302px }</style>`;
  server.pages.set("/blank.html", head).set("/wokwi.js", wokwiAlone());
  server.pages.set("/hello.hex", hexOfSketch(SKETCH));
  const paths = {};
  for (const [name, html] of Object.entries(PAGES)) {
    paths[name] = [`/${name}-1.html`, `/${name}-2.html`];
    for (const path of paths[name]) server.pages.set(path, head + html);
  }
  paths.Playground = ["/site/", "/site/?again"];

  const samples = {};
  // The first round only has the server compress the files.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, both] of Object.entries(paths)) {
      const times = await visit(
        browser,
        both.map((path) => server.origin + path),
      );
      samples[name] = round ? [...samples[name], times] : [];
    }
  }
  server.close();
  const ms = (name, at) => median(samples[name].map((times) => times[at]));
  const ratio = (name, at) => +(ms(name, at) / ms("Wokwi", at)).toFixed(2);
  return Object.keys(paths).map((what) => ({
    what,
    "first visit, ms": ms(what, 0),
    "first ÷ Wokwi": ratio(what, 0),
    "next page, ms": ms(what, 1),
    "next ÷ Wokwi": ratio(what, 1),
  }));
}

export function size() {
  const of = (...paths) =>
    paths.reduce((sum, it) => sum + gzip(readFileSync(join(ROOT, it))).length, 0);
  const own = "playground.css boot.js host.js dotglass-playground.js dotglass-playground_bg.wasm";
  const firstView = [
    "index.html",
    "icon.svg",
    ...own.split(" ").map((it) => `${buildFolder()}/${it}`),
  ];
  return Object.entries({
    "dotglass.js": of("dist/lib/dotglass.js"),
    "dotglass.classic.js": of("dist/lib/dotglass.classic.js"),
    "sketch-engine.js": of("dist/lib/sketch-engine.js"),
    "firmware-engine.js": of("dist/lib/firmware-engine.js"),
    "python-engine.js": of("dist/lib/python-engine.js"),
    "playground, first view": of(...firstView.map((name) => `dist/site/${name}`)),
    "Wokwi's 16×2 alone": gzip(wokwiAlone()).length,
    "char-lcd": of("tests/node_modules/char-lcd/javascript/char-lcd.js"),
  }).map(([what, bytes]) => ({ what, "gzipped bytes": bytes }));
}
