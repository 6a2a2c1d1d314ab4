import { readdirSync } from "node:fs";
import { PAGES } from "../support/docs.js";
import { ROOT, read } from "../support/files.js";
import { expect, shows, test } from "./fixtures.js";

test("the site has every page of the manual, and each link leads somewhere", () => {
  const files = readdirSync(`${ROOT}/dist/site`, { recursive: true });
  const pages = files.filter((name) => name.endsWith(".html") && !/^(index|embed)\./.test(name));
  expect(pages).toHaveLength(PAGES.length);
  for (const page of pages) {
    for (const [, link] of read(`dist/site/${page}`).matchAll(
      /<(?:a|img|link|script) [^>]*?(?:href|src)="([^":]+)"/g,
    )) {
      const [file, id] = link.replace("./", "index.html").split("#");
      expect(files, page).toContain(file || page);
      if (id) expect(read(`dist/site/${file || page}`), link).toContain(`id="${id}"`);
    }
  }
});

test("a search leads to a section", async ({ page, server }) => {
  await page.goto(`${server.site}manual.html`);
  await page.getByLabel("Search the manual").fill("ninth glyph budg");
  await expect(page.locator("#results a").first()).toContainText("Glyphs and slots");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/studio\.html#glyphs-and-slots$/);
});

test("the tutorial's displays all run", async ({ page, server }) => {
  await page.goto(`${server.site}tutorial.html`);
  const all = page.locator("dotglass-lcd");
  for (const [index, text] of [
    [0, /21.5°C/],
    [3, /forty|Row two/],
    [4, /Mine: ▯/],
    [5, /LCD: (?!Hello).*world!/],
    [6, /2.50 V/],
  ]) {
    await all.nth(index).scrollIntoViewIfNeeded();
    await shows(all.nth(index), text);
  }
  await expect(page.getByRole("status")).toHaveCount(0);
});
