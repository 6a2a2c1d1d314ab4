import { expect, press, shows, test } from "./fixtures.js";

const SKETCH = [
  "#include &lt;LiquidCrystal.h>",
  "",
  "LiquidCrystal lcd(12, 11, 5, 4, 3, 2);",
  'void setup() { lcd.begin(16, 2); lcd.print("Listed"); }',
  "void loop() {}",
];
const SCRIPT = ["# One", "", 'text&nbsp;"a"', "data 05"];
const LCD = "<dotglass-lcd listing></dotglass-lcd>";
const block = (lines, attributes = "") =>
  `<pre ${attributes}><code>${lines.join("\n")}</code></pre>`;
const each = (shape, between = "") => SCRIPT.map((line, at) => shape(line, at + 1)).join(between);
const numbers = each((_, number) => number, "\n");

// Those of real tools are in shapes.spec.js.
const SHAPES = {
  "spans with breaks between": `<pre>${each((line) => `<span class="line">${line}</span>`, "\n")}</pre>`,
  "spans with none": `<pre>${each((line) => `<span class="line">${line}</span>`)}</pre>`,
  "spans with <br>": `<pre>${each((line) => `<span class="token-line">${line}<br></span>`)}</pre>`,
  "blocks, with a break in the empty one": `<pre>${each((line) => `<div>${line || "\n"}</div>`)}</pre>`,
  "blocks on lines of their own": `<pre>${each((line) => `<div>${line}</div>`, "\n  ")}</pre>`,
  "bare <br>": `<pre>${SCRIPT.join("<br>")}</pre>`,
  "numbers in line": `<pre>${each((line, number) => `<span class="linenos">${number}</span>${line}`, "\n")}</pre>`,
  "numbers in a column": `<table><tr><td><pre>${numbers}</pre></td><td>${block(SCRIPT)}</td></tr></table>`,
  "a table row for each line": `<pre><table>${each((line, number) => `<tr><td class="hljs-ln-numbers">${number}</td><td>${line}</td></tr>`)}</table></pre>`,
  "a button, and words after": `<div><pre><button>Copy</button><!-- x -->${SCRIPT.join("\n")}</pre></div><p>So:</p>`,
};

for (const [title, html] of Object.entries(SHAPES)) {
  test(`a listing of ${title} is read line for line`, async ({ page, embed }) => {
    await embed(
      `${block(SKETCH)}<section id="1:a" hidden>${html}</section><p>${LCD}</p>${block(SKETCH)}<dotglass-lcd listing="#1:a"></dotglass-lcd>`,
    );
    for (const display of await page.locator("dotglass-lcd").all()) {
      await shows(display, "a▯");
      expect(await display.evaluate(({ lcd }) => lcd.findings()[0].line)).toBe(4);
    }
  });
}

test("no block, and one that is no program, say what was looked for", async ({ page, embed }) => {
  await embed(
    `${LCD}<dotglass-lcd listing="#none["></dotglass-lcd>${block(["npm install"])}${LCD}${block(["wiat"], 'class="language-lcd"')}${LCD}`,
  );
  await expect(page.getByRole("status")).toHaveText([
    /No code block .* before/,
    /at #none\[/,
    /"npm install" is no program/,
    /Line 1.*wiat/,
  ]);
});

test("it follows a block that is highlighted late, rewritten or swapped", async ({
  page,
  embed,
}) => {
  await embed(`<main>${block(['text "one"'])}</main>${LCD}`);
  await shows(page, "one");
  const main = page.locator("main");
  await page.locator("dotglass-lcd").evaluate(({ lcd }) => lcd.print("!"));
  await main
    .locator("code")
    .evaluate((it) => Object.assign(it, { innerHTML: '<b>text</b> "one"' }));
  await shows(page, "one!");
  await main.locator("code").evaluate((it) => Object.assign(it.lastChild, { data: ' "two"' }));
  await shows(page, "two");
  await main.evaluate((it, innerHTML) => Object.assign(it, { innerHTML }), block(SKETCH));
  await shows(page, "Listed");
});

test("a listing is edited where it stands, reset, and opened in the playground", async ({
  page,
  embed,
}) => {
  const fetched = [];
  page.on("request", (it) => fetched.push(it.url()));
  await embed(
    `${block(SKETCH, 'id="own"')}<dotglass-lcd listing editable look="blue" playground="lcd/"></dotglass-lcd>`,
  );
  await shows(page, "Listed");
  expect(fetched.join()).not.toContain("editor");
  const { y } = await page.locator("#own").boundingBox();
  await page.locator("#own").click();
  const editor = page.getByRole("textbox", { name: "Sketch" });
  await expect(editor).toBeFocused();
  await expect(page.locator("#own")).toBeHidden();
  expect(Math.abs((await editor.boundingBox()).y - y)).toBeLessThan(4);

  await page.evaluate(() =>
    addEventListener("keydown", ({ key }) => key === "s" && document.body.remove()),
  );
  for (const key of ["Control+End", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await page.keyboard.type('lcd.home(); lcd.print("Tests")');
  expect(await page.locator(".cm-line").nth(5).textContent()).toMatch(/^ {2}lcd/);
  await expect(
    page.locator(".cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)"),
  ).toContainText("lcd.home");
  await page.keyboard.type(";");
  await shows(page, "Testsd");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Edit" })).toBeFocused();

  const [playground] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link").click(),
  ]);
  await shows(playground, "Testsd");
  await playground.close();
  await press(page, "Reset");
  await shows(page, "Listed");
  await expect(page.locator("pre:visible")).toHaveId("own");
});

test("an edited listing marks a note as information", async ({ page, embed }) => {
  const sketch = SKETCH.with(3, 'void setup() { lcd.begin(16, 1); lcd.print("Platform seven"); }');
  await embed(`${block(sketch, 'id="own"')}<dotglass-lcd listing editable></dotglass-lcd>`);
  await shows(page, "Platform seven");
  await page.locator("#own").click();
  await expect(page.locator(".cm-lint-marker")).toHaveClass(/cm-lint-marker-info/);
});

test("the playground's address cannot be a script", async ({ page, embed }) => {
  await embed('<dotglass-lcd text="a" playground="javascript:alert(1)"></dotglass-lcd>');
  await expect(page.locator("a")).toHaveAttribute("href", /#v1/);
  await expect(page.locator("a")).toBeHidden();
});
