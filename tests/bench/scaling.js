// Ten times the input. Each sample has a fresh copy of its module, so its memory is its own.

import { buildFolder } from "../support/files.js";
import { median, sketchOf } from "./samples.js";

/** Memory grows in doublings, so each figure is a mean over sizes that span one. */
const SPREAD = [0, 1, 2, 3].map((quarter) => 2 ** (-quarter / 4));
let copies = 0;

/** Makes `wasmBytes()` the memory of the last module that was started. It also runs in the page. */
function watchMemory() {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Real, all) {
      const instance = new Real(...all);
      globalThis.wasmBytes = () => instance.exports.memory.buffer.byteLength;
      return instance;
    },
  });
}
watchMemory();

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const CASES = {
  script: [
    "dotglass",
    10_000,
    (count) => lines(count, () => 'at 0 0\ntext "Hello"'),
    ({ Lcd }, text) => new Lcd().run(text),
  ],
  sketch: [
    "sketch-engine",
    800,
    (count) => `${sketchOf(count)}); }`,
    ({ Run }, text) => new Run(text),
  ],
  import: [
    "glyphs",
    100,
    (count) =>
      lines(count, (at) => `byte g${at}[8] = {1, 2, 3, 4, 5, 6, 7, 8};\n${"// note\n".repeat(40)}`),
    ({ parseGlyphs }, text) => parseGlyphs(text),
  ],
};

async function inNode([file, , write, use], count) {
  const [module, text] = [await import(`../../dist/lib/${file}.js?${copies++}`), write(count)];
  use(module, write(1));
  const [start, before] = [performance.now(), wasmBytes()];
  use(module, text);
  return { ms: performance.now() - start, bytes: wasmBytes() - before };
}

async function openCapture(page, count) {
  const rows = lines(count, (at) => `${at * 50_000},1,0,${at % 2},${at % 4 < 2 ? 41 : 42}`);
  const buffer = Buffer.from(`t_ns,rs,rw,e,data\n${rows}`);
  await page.getByLabel("Open a capture…").setInputFiles({ name: "a.csv", mimeType: "", buffer });
  const ms = await page.waitForFunction(
    () => document.querySelector(".capture") && performance.measure("", "chosen").duration,
  );
  await page.getByRole("button", { name: "Close capture" }).click();
  return ms.jsonValue();
}

async function capture({ browser, server }, count) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const size = () =>
    page.evaluate(async (folder) => {
      const playground = await (await import(`./${folder}/dotglass-playground.js`)).default();
      return playground.memory.buffer.byteLength + wasmBytes();
    }, buildFolder());
  await page.addInitScript(watchMemory);
  await page.goto(`${server.origin}/site/`);
  await page.getByRole("tab", { name: "Trace" }).click();
  await page.evaluate(() => addEventListener("change", () => performance.mark("chosen"), true));
  // The first one loads the reader.
  await openCapture(page, 4);
  const before = await size();
  const ms = await openCapture(page, count);
  return { ms, bytes: (await size().finally(() => page.close())) - before };
}

/** The geometric means of the time and the memory, over the spread of sizes up to `count`. */
async function means(take, count) {
  const all = [];
  for (const part of SPREAD) all.push(await take(Math.round(part * count)));
  const mean = (key) => all.reduce((product, it) => product * it[key], 1) ** (1 / all.length);
  return { ms: mean("ms"), megabytes: mean("bytes") / 1e6 };
}

export async function scaling(setting) {
  const inputs = Object.entries(CASES).map(([name, it]) => [name, it[1], (n) => inNode(it, n)]);
  const rows = [];
  for (const [input, count, take] of [...inputs, ["capture", 20_000, (n) => capture(setting, n)]]) {
    const rounds = [];
    while (rounds.length < 3)
      rounds.push([await means(take, count), await means(take, 10 * count)]);
    const of = (read) => median(rounds.map(read));
    rows.push({
      input,
      "ms, large": of(([, large]) => large.ms),
      "× time": of(([small, large]) => large.ms / small.ms),
      "MB, large": of(([, large]) => large.megabytes),
      "× memory": of(([small, large]) => large.megabytes / small.megabytes),
    });
  }
  return rows;
}
