import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../support/browsers.js";
import { ROOT } from "../support/files.js";

export { expect };

/** Every test serves the site from a sub-path, and fails on any error or request to another origin. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern.
  server: async ({}, use) => {
    const server = await serve({ "/lcd/": join(ROOT, "dist/site") });
    server.pages.set("/favicon.ico", "");
    await use({ ...server, site: `${server.origin}/lcd/` });
    server.close();
  },

  context: async ({ context, server }, use) => {
    const faults = [];
    context.on("weberror", (it) => faults.push(it.error().stack));
    context.on("console", (it) => it.type() === "error" && faults.push(it.text()));
    context.on("request", (it) => {
      if (/^http/.test(it.url()) && !it.url().startsWith(server.origin)) faults.push(it.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },

  /** The playground, on a first visit. */
  app: async ({ page, server }, use) => {
    await page.goto(server.site);
    await shows(page, /Hello, world/);
    await use(page);
  },

  /** Opens a page of an author's, with the library loaded after `html`. */
  embed: ({ page, server }, use) =>
    use(async (html) => {
      const head = '<!doctype html><meta charset="utf-8"><style>dotglass-lcd{width:400px}</style>';
      server.pages.set(
        "/page.html",
        `${head}${html}<script type="module" src="lcd/dotglass.js"></script>`,
      );
      await page.goto(`${server.origin}/page.html`);
    }),
});

export function shows(scope, text) {
  const label = typeof text === "string" ? `LCD: ${text}` : text;
  return expect(scope.locator("canvas").first()).toHaveAttribute("aria-label", label);
}

export function press(scope, name) {
  return scope.getByRole("button", { name, exact: true }).click();
}

export function openTab(page, name) {
  return page.getByRole("tab", { name }).click();
}

export async function typeOnGlass(page, text) {
  await press(page, "Clear screen");
  await page.locator(".glass").click({ position: { x: 70, y: 70 } });
  await page.keyboard.insertText(text);
}

export async function edit(page, text) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

export function upload(page, label, name, content) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.getByLabel(label).setInputFiles(file);
}

export function drop(page, name, text) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const pixels = (scope) =>
  scope
    .locator("canvas")
    .first()
    .evaluate((it) => it.toDataURL());
