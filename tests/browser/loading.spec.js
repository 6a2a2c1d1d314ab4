import { basename } from "node:path";
import { test as plain } from "@playwright/test";
import { serve } from "../support/browsers.js";
import { ROOT } from "../support/files.js";
import { FIRST_VIEW } from "../support/sizes.js";
import { expect, press, shows, test, upload } from "./fixtures.js";

// The offline copy would fetch every file.
test.use({ serviceWorkers: "block" });

test("the first view fetches only what its limit counts", async ({ page, server }) => {
  const fetched = new Set(["icon.svg"]);
  page.on("request", (it) => fetched.add(it.url().slice(server.site.length) || "index.html"));
  await page.goto(server.site);
  await shows(page, /Hello, world/);
  await press(page, "Invert");
  await page.getByRole("button", { name: "Whole program" }).click();
  await expect(page.getByRole("group", { name: "Code" })).toContainText("void setup()");
  expect(fetched).toEqual(new Set(FIRST_VIEW.map((path) => basename(path))));
});

// Without the usual fixtures, which take a failed request for a fault.
plain("a part that does not load is named as the cause", async ({ page }) => {
  const server = await serve({ "/": `${ROOT}/dist/site` });
  await page.route(/\/(files|glyphs)\.js$/, (route) => route.abort());
  await page.goto(server.origin);
  await press(page, "Import code…");
  await page.getByLabel(/Paste code/).fill("{0, 10, 31, 31, 14, 4, 0, 0}");
  await expect(page.getByRole("dialog")).toContainText("did not load. Check your connection");
  await press(page, "Close");
  await page.getByRole("tab", { name: "Trace" }).click();
  await upload(page, "Open a capture…", "a.csv", "t,rs\n0,1");
  await expect(page.locator(".notice")).toContainText("a.csv: Part of the playground did not load");
  await shows(page, /Hello, world/);
  server.close();
});
