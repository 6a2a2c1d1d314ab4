// Each recipe of docs/recipes.md, built by its tool and opened in Chromium.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium, expect } from "@playwright/test";
import { CHROMIUM, serve } from "../support/browsers.js";
import { ROOT } from "../support/files.js";
import { LISTINGS, TOOLS } from "../support/recipes.js";
import { keepShapes, shapeOf } from "./shape.js";
import { Site } from "./site.js";

const [FIRST, SECOND] = LISTINGS.map((it) => it.screen);
const browser = await chromium.launch(CHROMIUM);
after(() => browser.close());

const shows = (page, screen) =>
  expect(page.locator("dotglass-lcd canvas")).toHaveAttribute("aria-label", `LCD: ${screen}`, {
    timeout: 20_000,
  });

/** Gathers errors, which is how Vue and React report a failed hydration, and outside requests. */
async function watch(page, origin) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (it) => {
    if (it.type() === "error" || /hydrat/i.test(it.text())) {
      faults.push(`${it.text()} ${it.location().url}`);
    }
  });
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  return faults;
}

async function edit(page) {
  await page.locator("pre").getByText("Second").click();
  await page.locator(".cm-line", { hasText: "Second" }).click();
  const address = page.url();
  // Key by key, as themes take the arrows, "s" and "/" for shortcuts.
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type(' lcd.print("s/?");');
  await shows(page, SECOND.replace("<", "s/?<"));
  assert.equal(page.url(), address);
}

for (const [name, { isRouted = false, markdown }] of Object.entries(TOOLS)) {
  test(`${name}: both pages run their listings, and one is edited in place`, async (t) => {
    const site = new Site(name);
    const server = await serve({ "/manual/": site.out });
    t.after(server.close);
    for (const icon of ["/favicon.ico", "/manual/favicon.svg"]) server.pages.set(icon, "");
    const { status, output } = site.build(`${server.origin}/manual/`);
    assert.equal(status, 0, output);

    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    t.after(() => page.close());
    const faults = await watch(page, server.origin);
    await page.goto(`${server.origin}/manual/`, { waitUntil: "networkidle" });
    await shows(page, FIRST);
    const shapes = [await shapeOf(page)];
    await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
    await page.getByRole("link", { name: "Onward" }).click();
    await shows(page, SECOND);
    assert.equal(await page.evaluate(() => "isSameDocument" in window), isRouted);
    shapes.push(await shapeOf(page));

    // A router must be able to take away a page whose editor is open.
    await edit(page);
    await page.goBack();
    await shows(page, FIRST);
    await expect(page.locator(".cm-editor")).toHaveCount(0);
    await page.getByRole("link", { name: "Onward" }).click();
    await shows(page, SECOND);

    // Loaded afresh, the second page is hydrated too. Some themes read the scheme only then.
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await page.reload({ waitUntil: "networkidle" });
      await shows(page, SECOND);
      await edit(page);
      await page.screenshot({ path: join(ROOT, `test-results/${name}-${colorScheme}.png`) });
    }
    assert.deepEqual(faults, []);
    keepShapes(name, shapes);
  });

  if (!markdown) continue;
  test(`${name}: a listing that does not compile fails the build at its line`, () => {
    const site = new Site(name);
    const lines = site.replace(markdown, "lcd.setCursor", "lcd.setCurser").split("\n");
    const line = lines.findIndex((it) => it.includes("setCurser")) + 1;
    const { status, output } = site.build();
    assert.match(output, new RegExp(`${markdown}:${line}: .*setCurser`));
    assert.notEqual(status, 0, output);
  });
}
