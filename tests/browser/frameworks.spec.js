import { join } from "node:path";
import { buildSync } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { ROOT } from "../support/files.js";
import { expect, shows, test } from "./fixtures.js";

const tree = (h, code, props) =>
  h(
    "div",
    null,
    h("pre", null, code),
    h("dotglass-lcd", { listing: true, editable: true, ...props }),
  );

test("React hydrates it, changes its listing, and gives it null", async ({
  page,
  server,
  embed,
}) => {
  const contents = `import { createElement } from "react";
    import { hydrateRoot } from "react-dom/client";
    const tree = ${tree};
    await customElements.whenDefined("dotglass-lcd");
    const root = hydrateRoot(document.querySelector("main"), tree(createElement, 'text "one"'));
    window.show = (...all) => root.render(tree(createElement, ...all));`;
  const options = {
    stdin: { contents, resolveDir: join(ROOT, "tests") },
    bundle: true,
    format: "esm",
    write: false,
  };
  server.pages.set("/app.js", buildSync(options).outputFiles[0].text);
  await embed(
    `<main>${renderToString(tree(createElement, 'text "one"'))}</main><script type="module" src="app.js"></script>`,
  );
  await shows(page, "one");
  await page.getByRole("button", { name: "Edit" }).click();
  await page.locator(".cm-content").waitFor();
  await page.evaluate(() => show('text "two"', { lcd: null, look: undefined, paused: null }));
  await shows(page, "two");
  await page.evaluate(() => {
    const lcd = new (document.querySelector("dotglass-lcd").lcd.constructor)();
    lcd.print("own");
    show('text "two"', { lcd });
  });
  await shows(page, "own");
  await page.evaluate(() => show('text "two"', {}));
  await shows(page, "two");
});

test("every property takes null and undefined, and other children erase nothing", async ({
  page,
  embed,
}) => {
  await embed("<dotglass-lcd></dotglass-lcd>");
  const left = await page.locator("dotglass-lcd").evaluate((it) => {
    it.lcd.print("kept");
    it.append(document.createComment("v-if"), " ");
    for (const value of [null, undefined]) {
      for (const name of [...it.constructor.observedAttributes, "lcd"])
        it[name.replace(/-./, (it) => it[1].toUpperCase())] = value;
    }
    return it.getAttributeNames();
  });
  expect(left).toEqual([]);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await page.locator("dotglass-lcd").evaluate(({ lcd }) => lcd.text()[0])).toMatch(/^kept/);
});

test("moved to another document, it keeps its styles and paints", async ({ page, embed }) => {
  await embed(
    '<dotglass-lcd text="a"></dotglass-lcd><iframe width="516" srcdoc="<!doctype html>"></iframe>',
  );
  await shows(page, "a");
  await page.locator("dotglass-lcd").evaluate((it) => {
    document.querySelector("iframe").contentDocument.body.append(it);
    it.lcd.print("b");
  });
  const frame = page.frameLocator("iframe");
  await shows(frame, "ab");
  await expect(frame.locator("canvas")).toHaveJSProperty("width", 500);
});
