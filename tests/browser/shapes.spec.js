// The HTML that each site builder made of two listings. To write the files in shapes/ again, run
// UPDATE_SHAPES=1 cargo xtask test recipes.

import { read } from "../support/files.js";
import { LISTINGS, TOOLS } from "../support/recipes.js";
import { expect, shows, test } from "./fixtures.js";

for (const tool of Object.keys(TOOLS)) {
  test(`listings from ${tool} run, with findings at their own lines`, async ({ page, embed }) => {
    await embed(read(`tests/browser/shapes/${tool}.html`));
    for (const [index, { screen, line }] of LISTINGS.entries()) {
      const display = page.locator("dotglass-lcd").nth(index);
      // Off screen, a program waits.
      await display.scrollIntoViewIfNeeded();
      await shows(display, screen);
      const findings = await display.evaluate((it) => it.lcd.findings());
      expect(findings).toMatchObject([{ code: "off-screen-text", line }]);
    }
  });
}
