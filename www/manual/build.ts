// Writes the manual's pages into the site that is named. It is run from the top of the checkout.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Page, render, SOURCES } from "./pages.js";

const site = process.argv[2] ?? "";
const pages = SOURCES.map(render);
const template = readFileSync("www/manual/page.html", "utf8");
const asText = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function menuFor(open: Page): string {
  const item = (page: Page): string => {
    const title = page === pages[0] ? "Overview" : asText(page.title);
    return `<li><a href="${page.name}"${page === open ? ' aria-current="page"' : ""}>${title}</a></li>`;
  };
  return pages.map(item).join("");
}

for (const page of pages) {
  const parts: Record<string, string> = {
    title: asText(page.title),
    menu: menuFor(page),
    html: page.html,
  };
  const html = template.replace(/@(\w+)@/g, (_, name: string) => parts[name] ?? "");
  writeFileSync(join(site, page.name), html);
}
writeFileSync(join(site, "build/search.json"), JSON.stringify(pages.flatMap((it) => it.sections)));
copyFileSync("docs/playground.png", join(site, "build/playground.png"));
