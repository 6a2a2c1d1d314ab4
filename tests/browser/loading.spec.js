import { test as plain } from "@playwright/test";
import { serve } from "../support/browsers.js";
import { buildFolder, ROOT } from "../support/files.js";
import { expect, press, shows, test, upload } from "./fixtures.js";

// The offline copy would fetch every file.
test.use({ serviceWorkers: "block" });

test("the first view fetches no editor, importer or engine", async ({ page, server }) => {
  const fetched = new Set(["icon.svg"]);
  page.on("request", (it) => fetched.add(it.url().slice(server.site.length) || "index.html"));
  await page.goto(server.site);
  await shows(page, /Hello, world/);
  await press(page, "Invert");
  await page.getByRole("button", { name: "Whole program" }).click();
  await expect(page.getByRole("group", { name: "Code" })).toContainText("void setup()");
  const own = "playground.css boot.js host.js dotglass-playground.js dotglass-playground_bg.wasm";
  const files = own.split(" ").map((name) => `${buildFolder()}/${name}`);
  expect(fetched).toEqual(new Set(["index.html", "icon.svg", ...files]));
});

test("text that was given up on while the importer loaded is not offered", async ({ app }) => {
  const held = new Promise((resolve) => app.route("**/glyphs.js", resolve));
  await press(app, "Import code…");
  await app.getByLabel(/Paste code/).fill("{0, 10, 31, 31, 14, 4, 0, 0}");
  await press(app, "Close");
  await press(app, "Import code…");
  await (await held).continue();
  await app.evaluate(
    (path) => import(path).then(() => new Promise(requestAnimationFrame)),
    `./${buildFolder()}/glyphs.js`,
  );
  await expect(app.locator(".found")).toHaveCount(0);
});

// Without the usual fixtures, which take a failed request for a fault.
plain("a part that does not load is named as the cause", async ({ page }) => {
  const server = await serve({ "/": `${ROOT}/dist/site` });
  await page.route(/\/(files|glyphs)\.js$/, (route) => route.abort());
  await page.goto(server.origin);
  await press(page, "Import code…");
  await page.getByLabel(/Paste code/).fill("{0, 10, 31, 31, 14, 4, 0, 0}");
  await expect(page.getByRole("dialog")).toContainText("did not load. Check your connection");
  await upload(page, "Choose a file…", "a.json", "{}");
  await expect(page.locator(".notice")).toContainText(
    "a.json: Part of the playground did not load",
  );
  await shows(page, /Hello, world/);
  server.close();
});

test("each page's policy allows no inline script and no eval", async ({ page, server }) => {
  for (const name of ["index.html", "tutorial.html", "embed.html"]) {
    await page.goto(server.site + name);
    const meta = page.locator('meta[http-equiv="Content-Security-Policy"]');
    await expect(meta).toHaveAttribute("content", /; script-src 'self' 'wasm-unsafe-eval';/);
  }
});
