// The manual's search. Its index loads when the field is first used.

import MiniSearch from "minisearch";
import { add } from "../lib/dom.js";

const MAX_RESULTS = 8;
const field = document.querySelector("input[type=search]") as HTMLInputElement;
const results = document.getElementById("results") as HTMLElement;
let index: Promise<MiniSearch> | undefined;

async function loadIndex(): Promise<MiniSearch> {
  const made = new MiniSearch({
    fields: ["heading", "page", "text"],
    storeFields: ["heading", "page", "text"],
    searchOptions: { prefix: true, fuzzy: 0.15, combineWith: "AND", boost: { heading: 4 } },
  });
  made.addAll(await (await fetch(new URL("search.json", import.meta.url))).json());
  return made;
}

function excerpt(text: string, term: string): string {
  const start = text.lastIndexOf(" ", Math.max(text.toLowerCase().indexOf(term) - 30, 0)) + 1;
  return `${start > 1 ? "…" : ""}${text.slice(start, start + 110)}…`;
}

async function search(): Promise<void> {
  index ??= loadIndex();
  const found = (await index.catch(() => undefined))?.search(field.value).slice(0, MAX_RESULTS);
  results.replaceChildren();
  if (!found) index = undefined;
  if (field.value.trim() && !found?.length) {
    add(results, "p", { textContent: found ? "Nothing matches that." : "The index did not load." });
  }
  for (const { id, page, heading, text, terms } of found ?? []) {
    const link = add(results, "a", { href: id, onclick: close });
    add(link, "b", { textContent: heading === page ? page : `${page} › ${heading}` });
    add(link, "span", { textContent: excerpt(text, terms[0] ?? "") });
  }
}

function close(): void {
  field.value = "";
  setTimeout(() => results.replaceChildren());
}

field.addEventListener("input", search);
field.parentElement?.addEventListener("keydown", ({ key, target }) => {
  if (key === "Escape") close();
  if (key === "Enter" && target === field) results.querySelector("a")?.click();
});
