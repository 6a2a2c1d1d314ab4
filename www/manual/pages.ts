// The manual's Markdown as HTML, with its examples live and its links leading to the site's pages.

import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import dotglass from "dotglass/markdown-it";
import highlighter from "highlight.js/lib/common";
import MarkdownIt, { type StateCore } from "markdown-it";
import anchors from "markdown-it-anchor";

/** Part of a page that a search can find. */
export interface Section {
  /** Its address. */
  id: string;
  page: string;
  heading: string;
  text: string;
}

export interface Page {
  name: string;
  title: string;
  html: string;
  sections: Section[];
}

const FRONT = "README.md";

/** The pages in the order of the README's table. */
export const SOURCES: string[] = [
  FRONT,
  ...(readFileSync(FRONT, "utf8").split("## Manual")[1] ?? "").matchAll(/\]\(([\w/]+\.md)\)/g),
].map((it) => (typeof it === "string" ? it : (it[1] as string)));

const pageName = (source: string): string =>
  source === FRONT ? "manual.html" : `${basename(source, ".md").toLowerCase()}.html`;

highlighter.registerLanguage("lcd", ({ HASH_COMMENT_MODE, QUOTE_STRING_MODE }) => ({
  contains: [HASH_COMMENT_MODE, QUOTE_STRING_MODE, { scope: "keyword", match: /^ *[a-z]\w*/ }],
}));

/** A link to another page leads to that page. One to a source file, which the site lacks, goes. */
function relink({ tokens, env }: StateCore): void {
  for (const children of tokens.map((token) => token.children ?? [])) {
    for (const [at, token] of children.entries()) {
      if (token.type === "image")
        token.attrSet("src", `build/${basename(token.attrGet("src") ?? "")}`);
      const [path, part] = (token.attrGet("href") ?? "").split("#");
      if (!path || /^\w+:/.test(path)) continue;
      const target = join(dirname(env.path), path).replaceAll("\\", "/");
      if (SOURCES.includes(target))
        token.attrSet("href", pageName(target) + (part ? `#${part}` : ""));
      else {
        const end = children.slice(at).find(({ type }) => type === "link_close");
        for (const tag of [token, end]) Object.assign(tag ?? {}, { hidden: true });
      }
    }
  }
}

const plain = new MarkdownIt().use(dotglass);

/** An example of a live fence is followed by the display that it makes. */
function showResults(state: StateCore): void {
  state.tokens = state.tokens.flatMap((token) => {
    if (token.info !== "md" || !/^```\w+ live/.test(token.content)) return [token];
    const result = new state.Token("html_block", "", 0);
    result.content = `<div class="result">${plain.render(token.content.replace(" editable", ""), state.env)}</div>`;
    return [token, result];
  });
}

const markdown = new MarkdownIt({
  highlight: (code, language) =>
    highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : "",
})
  .use(anchors, {
    slugify: (heading: string) => heading.toLowerCase().replaceAll(" ", "-"),
    tabIndex: false,
  })
  .use(dotglass, { attributes: { editable: true, playground: "./" } });
markdown.core.ruler.push("relink", relink);
markdown.core.ruler.push("results", showResults);

export function render(source: string): Page {
  const [name, env] = [pageName(source), { path: source }];
  const tokens = markdown.parse(readFileSync(source, "utf8"), env);
  const sections: Section[] = [];
  for (const [at, token] of tokens.entries()) {
    const text = token.children?.map((child) => child.content || " ").join("") ?? token.content;
    const [opening, section] = [tokens[at - 1], sections.at(-1)];
    if (opening?.type === "heading_open") {
      const page = sections[0]?.heading ?? text;
      sections.push({ id: `${name}#${opening.attrGet("id")}`, page, heading: text, text: "" });
    } else if (section && token.type !== "html_block" && text) section.text += `${text} `;
  }
  // What scrolls must be within the keyboard's reach.
  const html = markdown.renderer
    .render(tokens, markdown.options, env)
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return { name, title: sections[0]?.heading ?? name, html, sections };
}
