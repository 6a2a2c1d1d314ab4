// Writes tests/browser/shapes again, under UPDATE_SHAPES=1.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/files.js";

/** The page's display and its block, with all that wraps them, as the tool's scripts left them. */
export function shapeOf(page) {
  return page.locator("dotglass-lcd").evaluate((display) => {
    let parent = display.parentElement;
    while (!parent.querySelector("pre")) parent = parent.parentElement;
    const children = [...parent.children];
    const first = children.findIndex((it) => it.matches("pre,:has(pre)"));
    const last = children.findIndex((it) => it.contains(display));
    // In a template, a copy of the element does not come to life.
    const copy = document.createElement("template");
    copy.innerHTML = children
      .slice(first, last + 1)
      .map((it) => it.outerHTML)
      .join("\n");
    // These name files that are not kept.
    for (const it of copy.content.querySelectorAll("link,script")) it.remove();
    for (const it of copy.content.querySelectorAll("img")) it.removeAttribute("src");
    return copy.innerHTML;
  });
}

export function keepShapes(name, shapes) {
  if (!process.env.UPDATE_SHAPES) return;
  writeFileSync(join(ROOT, `tests/browser/shapes/${name}.html`), `${shapes.join("\n\n")}\n`);
}
