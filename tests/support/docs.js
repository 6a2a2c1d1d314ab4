import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read } from "./files.js";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** The manual's code blocks in `language`, each with the `text` block that follows it, if one does. */
export function examples(language) {
  const found = PAGES.flatMap((page) => {
    const blocks = [...read(page).matchAll(/^(`{3,})(\w+).*\n([\s\S]*?)^\1$/gm)];
    return blocks
      .map(([, , tag, code], at) => ({
        tag,
        code,
        name: `${page}, block ${at + 1}`,
        screen: blocks[at + 1]?.[2] === "text" ? blocks[at + 1][3] : undefined,
      }))
      .filter((it) => it.tag === language);
  });
  if (!found.length) throw new Error(`The manual has no ${language} example.`);
  return found;
}
