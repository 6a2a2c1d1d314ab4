// `cargo xtask bench [NAME...]`. docs/performance.md describes each measure.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../support/browsers.js";
import { ROOT } from "../support/files.js";
import { firmware } from "./firmware.js";
import { load, size } from "./loading.js";
import { calls, crowd, frame, idle, keystroke } from "./pages.js";
import { scaling } from "./scaling.js";
import { studio } from "./studio.js";

const MEASURES = { size, load, frame, idle, calls, keystroke, firmware, studio, scaling, crowd };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = wanted.find((name) => !(name in MEASURES));
if (unknown)
  throw new Error(`There is no measure ${unknown}. Use: ${Object.keys(MEASURES).join(" ")}`);

const server = await serve({ "/site/": join(ROOT, "dist/site"), "/": ROOT });
const browser = await chromium.launch(CHROMIUM);
try {
  for (const name of wanted) {
    console.log(`\n${name}`);
    console.table(await MEASURES[name]({ browser, server }));
  }
} finally {
  await browser.close();
  server.close();
}
