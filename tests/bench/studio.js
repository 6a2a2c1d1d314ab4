// One dot of a glyph that is on every screen of the largest design, from the key to the painted page.

import { Lcd } from "../../dist/lib/dotglass.js";
import { seeded } from "../support/programs.js";
import { median } from "./samples.js";

const EDITS = 21;

/** A 40×4 with 32 full screens, each with 16 fields and 8 pictures, and 64 glyphs of 16 frames. */
function largestDesign() {
  const below = seeded(13);
  const list = (length, make) => Array.from({ length }, (_, at) => make(at));
  const glyphs = list(64, (at) => ({
    name: `g${at}`,
    frames: list(16, () => list(8, () => below(32))),
  }));
  const field = (at) => ({
    name: `v${at}`,
    cell: [(at % 8) * 5, 2 + (at >> 3)],
    width: 4,
    kind: "integer",
    places: 1,
    align: "right",
    sample: "42",
  });
  const picture = (at) => ({
    name: "p",
    cell: [20 + 2 * at, 0],
    size: [1, 1],
    dots: list(256, (row) => (row % 8 ? 0 : 21)),
  });
  const cell = (screen, at) => (at < 7 ? { glyph: at && (6 * screen + at) % 64 } : 48 + below(70));
  const screens = list(32, (screen) => ({
    name: `Screen ${screen}`,
    rows: list(4, () => list(40, (at) => cell(screen, at))),
    fields: list(16, field),
    pictures: list(8, picture),
  }));
  const link = new Lcd({ module: "40x4" }).toLink();
  const rest = {
    showing: "screen",
    programs: [],
    module: "40x4",
    tallFont: false,
    frameMs: 400,
    openScreen: 0,
  };
  return JSON.stringify({ dotglass: 2, link, glyphs, screens, ...rest });
}

async function timeEdits(page) {
  await page.locator(".pad").focus();
  const delays = [];
  for (let count = 0; count < EDITS; count++) {
    await page.waitForTimeout(700);
    const time = () =>
      new Promise((resolve) => {
        // From the start of a frame, so that the wait for one is not counted.
        requestAnimationFrame(() => {
          const start = performance.now();
          document.activeElement.dispatchEvent(
            new KeyboardEvent("keydown", { key: " ", bubbles: true }),
          );
          setTimeout(() => resolve(performance.now() - start));
        });
      });
    delays.push(await page.evaluate(time));
  }
  return median(delays);
}

export async function studio({ browser, server }) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
  });
  await page.goto(`${server.origin}/site/`);
  const heart = await timeEdits(page);
  await page.getByRole("button", { name: "Saved" }).click();
  const file = {
    name: "largest.json",
    mimeType: "application/json",
    buffer: Buffer.from(largestDesign()),
  };
  await page.getByLabel("Open project file…").setInputFiles(file);
  await page.locator(".screen").nth(31).waitFor();
  const largest = await timeEdits(page);
  await page.close();
  return [
    {
      "ms for one glyph": heart,
      "ms for the largest design": largest,
      ratio: +(largest / heart).toFixed(1),
    },
  ];
}
