import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { evaluate } from "@mdx-js/mdx";
import MarkdownIt from "markdown-it";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import markdownItDotglass from "../../dist/lib/markdown-it.js";
import remarkDotglass from "../../dist/lib/remark.js";
import { scratch } from "../support/files.js";

const fence = (info, code) => `Before.\n\n\`\`\`${info}\n${code}\n\`\`\`\n`;
const sketch = (body) => `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(20, 4); ${body} }
void loop() {}`;
const path = "guide/page.md";

const TOOLS = {
  "markdown-it": (value, options) =>
    new MarkdownIt().use(markdownItDotglass, options).render(value, { path }),
  remark: (value, options) =>
    `${unified().use(remarkParse).use(remarkDotglass, options).use(remarkRehype).use(rehypeStringify).processSync({ value, path })}`,
  async MDX(value, options) {
    const settings = { ...runtime, format: "mdx", remarkPlugins: [[remarkDotglass, options]] };
    return renderToStaticMarkup((await evaluate({ value, path }, settings)).default({}));
  },
};

for (const [tool, render] of Object.entries(TOOLS)) {
  test(`${tool}: a live fence gets its display and a poster of the settled screen`, async () => {
    const html = await render(
      fence("cpp live look=blue controls", sketch('delay(2000); lcd.print("Late");')),
    );
    assert.match(
      html,
      /class="language-cpp">.*<\/pre>\s*<dotglass-lcd listing="" look="blue" controls(="")?><img /s,
    );
    assert.match(html, /alt="LCD: Late" width="480" height="224"/);
    const [, svg] = /src="data:image\/svg\+xml,([^"]+)"/.exec(html);
    assert.match(decodeURIComponent(svg), /^<svg .*<\/svg>$/);
  });

  test(`${tool}: other fences are left alone, and options reach every display`, async () => {
    assert.doesNotMatch(await render(fence('cpp title="go live now"', "int alive;")), /dotglass/);
    const nested = `> ${fence("lcd live editable=false", 'text "a"').replaceAll("\n", "\n> ")}`;
    const html = await render(nested, { attributes: { editable: true, look: "amber" } });
    assert.match(html, /<dotglass-lcd listing="" look="amber">.*<\/blockquote>/s);
  });

  test(`${tool}: a fault fails the build at its line, unless it is meant or only to be warned of`, async (context) => {
    const broken = (words) => fence(`cpp live ${words}`, sketch("oops();"));
    await assert.rejects(async () => render(broken("")), /guide\/page\.md:6: .*oops/);
    await assert.rejects(
      async () => render(fence("lcd live look=pink", "clear")),
      /page\.md:3: Unknown .*pink/,
    );
    await assert.rejects(
      async () => render(fence("ruby live", "puts 1")),
      /page\.md:3: This is neither/,
    );
    const warn = context.mock.method(console, "warn", () => {});
    assert.match(await render(broken("fails")), /<dotglass-lcd listing=""><\/dotglass-lcd>/);
    assert.equal(warn.mock.callCount(), 0);
    assert.match(await render(broken(""), { onError: "warn" }), /<dotglass-lcd/);
    assert.match(warn.mock.calls[0].arguments[0], /page\.md:6/);
  });

  test(`${tool}: text from a fence stays text`, async () => {
    const words = `lcd live playground='"><script>' onclick=alert(1)`;
    const html = await render(fence(words, String.raw`text "\"><b>{{x}}"`));
    const display = html.slice(html.indexOf("<dotglass-lcd")).replace(/"[^"]*"/g, '""');
    assert.match(
      display,
      /^<dotglass-lcd listing="" playground=""><img src="" alt="" width="" height="" ?\/?><\/dotglass-lcd>/,
    );
  });
}

test("markdown-it counts the lines of front matter that it is never shown", () => {
  const [file, body] = [join(scratch(), "page.md"), fence("lcd live", "wiat 1s")];
  writeFileSync(file, `---\ntitle: A\n---\n${body}`);
  assert.throws(
    () => new MarkdownIt().use(markdownItDotglass).render(body, { path: file }),
    /page\.md:7: /,
  );
});
