import { join } from "node:path";
import { build } from "vite";
import { examples } from "../support/docs.js";
import { ROOT } from "../support/files.js";
import { expect, shows, test } from "./fixtures.js";

async function open({ page, server }, html) {
  server.pages.set("/lcd/example.html", `<!doctype html><meta charset="utf-8">${html}`);
  await page.goto(`${server.site}example.html`);
}

for (const { name, code } of examples("html")) {
  test(`${name} shows its text`, async ({ page, server }) => {
    await open({ page, server }, code);
    const scope = code.includes("<iframe") ? page.frameLocator("iframe") : page;
    await expect(scope.locator("canvas")).not.toHaveCount(0);
    for (const display of await scope.locator("dotglass-lcd").all()) {
      await display.scrollIntoViewIfNeeded();
      await shows(display, /^LCD: (?!blank)/);
      await expect(display.locator("[part=error]")).toBeHidden();
    }
  });
}

test("the React example renders", async ({ page, server }) => {
  const entry = join(ROOT, "tests/example.jsx");
  const source = `${examples("jsx")[0].code}
    import { createRoot } from "react-dom/client";
    createRoot(document.querySelector("main")).render(<Thermometer />);`;
  const { output } = await build({
    logLevel: "error",
    resolve: { alias: { "dotglass/react": join(ROOT, "dist/lib/dotglass.js") } },
    plugins: [
      {
        name: "example",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: { write: false, rollupOptions: { input: entry } },
  });
  server.pages.set("/lcd/example.js", output[0].code);
  await open({ page, server }, '<main></main><script type="module" src="example.js"></script>');
  await shows(page, "21°C");
});
