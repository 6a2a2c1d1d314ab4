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

/** Opens `url` on a first visit. Errors, failed hydration and outside requests go to `faults`. */
async function visit(url, colorScheme, faults) {
  const page = await browser.newPage({ colorScheme, viewport: { width: 1100, height: 900 } });
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (it) => {
    if (it.type() === "error" || /hydrat/i.test(it.text())) {
      faults.push(`${it.text()} ${it.location().url}`);
    }
  });
  await page.route(
    (it) => it.origin !== new URL(url).origin,
    (route) => route.abort(),
  );
  await page.goto(url, { waitUntil: "networkidle" });
  return page;
}

async function edit(page) {
  await page.locator("pre").getByText("Second").click();
  await page.locator(".cm-content").getByText("Second").click();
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

    const faults = [];
    const page = await visit(`${server.origin}/manual/`, "light", faults);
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

    // Loaded afresh, the second page is hydrated too.
    for (const scheme of ["light", "dark"]) {
      const fresh = await visit(page.url(), scheme, faults);
      await shows(fresh, SECOND);
      await edit(fresh);
      await fresh.screenshot({ path: join(ROOT, `test-results/${name}-${scheme}.png`) });
      await fresh.close();
    }
    await page.close();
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
