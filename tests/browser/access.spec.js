import axe from "axe-core";
import { expect, openTab, press, test, typeOnGlass } from "./fixtures.js";

async function audit(page, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((it) => `${id}: ${it.html.slice(0, 120)}`),
  );
  expect.soft(found, where).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, where).toBeLessThanOrEqual(0);
}

for (const [colorScheme, width, height] of [
  ["light", 1280, 800],
  ["dark", 1280, 800],
  ["light", 640, 400],
  ["dark", 360, 800],
]) {
  test.describe(() => {
    test.use({ colorScheme, viewport: { width, height } });

    test(`axe finds nothing and nothing overflows: ${colorScheme}, ${width} px`, async ({
      app,
      server,
    }) => {
      await audit(app, "Glyphs");
      for (const name of ["Across cells", "Import code…", "Saved", "Share", "Examples"]) {
        await app.keyboard.press("Escape");
        await press(app, name);
        await audit(app, name);
      }
      await app.getByRole("link", { name: /Thermostat/ }).click();
      for (const name of [
        "Fields",
        "Away 4 of 8 glyphs",
        "Across cells",
        "One glyph",
        "Open as sketch",
      ]) {
        await press(app, name);
        await audit(app, name);
      }
      await app.getByLabel("minimum").waitFor();
      await audit(app, "a design as a sketch");
      await press(app, "Examples");
      await app.getByRole("link", { name: /Blank after/ }).click();
      await app.locator(".cm-lint-marker").waitFor();
      await audit(app, "Sketch");
      await press(app, "Show the cause (line 11)");
      await audit(app, "Trace");
      for (const name of ["Character ROM", "Bytes"]) {
        await openTab(app, name);
        await audit(app, name);
      }
      for (const name of ["Pins", "Script"]) {
        await press(app, name);
        await audit(app, name);
      }
      await app.goto(`${server.site}tutorial.html`);
      await press(app.locator("dotglass-lcd").first(), "Edit");
      await app.locator(".cm-content").waitFor();
      await audit(app, "tutorial");
      await app.goto(`${server.site}embedding.html`);
      await app.getByLabel("Search the manual").fill("poster");
      await app.locator("#results a").first().waitFor();
      await audit(app, "manual");
    });
  });
}

test("the keyboard alone types, changes tab and shares", async ({ app }) => {
  const reach = async (locator) => {
    for (
      let count = 0;
      count < 40 && !(await locator.evaluate((it) => it.matches(":focus")));
      count++
    ) {
      await app.keyboard.press("Tab");
    }
    await expect(locator).toBeFocused();
  };
  await reach(app.getByRole("button", { name: "Share" }));
  await app.keyboard.press("Enter");
  await expect(app.getByRole("dialog")).toBeVisible();
  await app.keyboard.press("Escape");
  await reach(app.getByLabel("Type on the display"));
  await app.keyboard.type("keys");
  await expect(app.locator("canvas")).toHaveAttribute("aria-label", /keys/);
  await reach(app.getByRole("tab", { name: "Glyphs" }));
  await app.keyboard.press("ArrowRight");
  await expect(app.getByRole("tab", { name: "Bytes" })).toHaveCSS("outline-style", "solid");
  await expect(app.getByLabel("Byte in hex")).toBeVisible();
});

test("when the focused item of a list goes, its neighbour takes the focus", async ({ app }) => {
  await typeOnGlass(app, "éç");
  await app.getByRole("button", { name: "Make ç a glyph" }).press("Enter");
  await expect(app.getByRole("button", { name: "Make é a glyph" })).toBeFocused();

  await press(app, "Add frame");
  await app.getByRole("button", { name: "Frame 1", exact: true }).press("Control+z");
  await expect(app.getByRole("button", { name: "Frame 2", exact: true })).toBeHidden();
  await expect(app.getByRole("button", { name: "Frame 1", exact: true })).toBeFocused();
  await press(app, "Add frame");
  await app.getByRole("button", { name: "Frame 2", exact: true }).press("Control+z");
  await expect(app.getByRole("button", { name: "Frame 1", exact: true })).toBeFocused();

  await press(app, "Saved");
  for (const name of ["one", "two"]) {
    await app.getByLabel("Name this design").fill(name);
    await app.keyboard.press("Enter");
  }
  const deleter = (name) =>
    app.locator(".saved", { has: app.getByText(name, { exact: true }) }).locator(".plain");
  await deleter("one").press("Enter");
  await deleter("one").press("Enter");
  await expect(deleter("two")).toBeFocused();
  await expect(deleter("two")).toHaveText("Delete");
});
