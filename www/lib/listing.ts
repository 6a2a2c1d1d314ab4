// Finds a code block in a page, and reads the program out of what its highlighter made of it.

import type { Source } from "../generated/display.js";
import { languageNamed, languageOf } from "./languages.js";

/** @internal Marks the stand-in for a block that is being edited. */
export const STAND_IN = "data-dotglass-editor";

const BLOCK = `pre:not([${STAND_IN}])`;
/** What highlighters and themes put among the code. */
const FURNITURE =
  "button,script,style,svg,template,[aria-hidden=true],[style*='user-select:none'],[style*='user-select: none']";
const FURNITURE_CLASS =
  /^(?:ln|lnt|gl|gutter|linenos?|linenodiv|line-?number|line-numbers-(?:rows|wrapper)|hljs-ln-numbers|md-annotation|buttons|copy(?:btn|-?button|-code(?:-button)?)?)$|(?:-gutter|-line-number)$/i;
const LINE = "div,p,tr,li,.line,.token-line,.code-line,.highlight-line,[data-line]";
const MAX_CHARACTERS = 4_000_000;
/** How far above a block its language may be named. */
const WRAPPERS = 8;

/** A cell that has another after it holds line numbers. */
const isGutter = (block: Element): boolean =>
  !!block.closest("td")?.nextElementSibling?.querySelector("pre") &&
  !/[^\d\s]/.test(block.textContent ?? "");

function blocksIn(scope: ParentNode): HTMLElement[] {
  const all = [...scope.querySelectorAll<HTMLElement>(BLOCK)];
  return all.filter((block) => !block.querySelector("pre") && !isGutter(block));
}

function blockBefore(element: Element): HTMLElement | undefined {
  for (let at: Element | null = element; at; at = at.parentElement) {
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) {
      const block = blocksIn(before).at(-1) ?? (before.matches(BLOCK) ? before : undefined);
      if (block) return block as HTMLElement;
    }
  }
  return undefined;
}

function blockAt(root: Document | ShadowRoot, selector: string): HTMLElement | undefined {
  // An id need not be a valid selector.
  let target = selector.startsWith("#") ? root.getElementById(selector.slice(1)) : null;
  try {
    target ??= root.querySelector(selector);
  } catch {
    return undefined;
  }
  // Some tools put a block's id on an empty anchor before it.
  const scope = target?.textContent?.trim() === "" ? target.nextElementSibling : target;
  return scope ? (blocksIn(scope)[0] ?? scope.closest("pre") ?? (scope as HTMLElement)) : undefined;
}

/** @internal The block that `selector` names, or with none the nearest before `element`. */
export function findBlock(element: Element, selector: string): HTMLElement | undefined {
  return selector ? blockAt(element.getRootNode() as Document, selector) : blockBefore(element);
}

const isFurniture = (element: Element): boolean =>
  element.matches(FURNITURE) || [...element.classList].some((name) => FURNITURE_CLASS.test(name));

/** @internal The line numbers that a theme puts beside a block, or beside its cell. */
export function numbersBeside(block: Element): HTMLElement[] {
  const beside = [block, block.closest("td")].flatMap((it) => [
    ...(it?.parentElement?.children ?? []),
  ]);
  return beside.filter(
    (it) => isFurniture(it) && /^\s*\d[\d\s]*$/.test(it.textContent ?? ""),
  ) as HTMLElement[];
}

/** A line that is an element ends with one break, whether that is inside it, after it or nowhere. */
function textOf(parent: Element): string {
  let text = "";
  let followsLine = false;
  for (const node of parent.childNodes) {
    const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
    if (element ? isFurniture(element) : node.nodeType !== Node.TEXT_NODE) continue;
    const isLine = !!element?.matches(LINE);
    let part = element ? (element.matches("br") ? "\n" : textOf(element)) : (node.nodeValue ?? "");
    if (isLine) part = `${part.replace(/\n$/, "")}\n`;
    else if (followsLine) part = part.replace(/^\n(?:[ \t]+$)?/, "");
    text += part;
    followsLine = isLine;
  }
  return text;
}

/** The languages that the block and its wrappers are marked with, the nearest first. */
function marksOf(block: Element): string[] {
  const marks: string[] = [];
  let at: Element | null = block.querySelector("code") ?? block;
  for (let count = 0; at && count < WRAPPERS && !at.matches("body,main,article"); count++) {
    const classes = [...at.classList].map((name) =>
      name.replace(/^(?:language|lang|highlight(?:-source)?)-/, ""),
    );
    marks.push(at.getAttribute("data-lang") ?? "", at.getAttribute("data-language") ?? "");
    // A bare class such as "c" means a language only on the block itself.
    marks.push(...classes.filter((name, index) => count < 2 || name !== at?.classList[index]));
    at = at.parentElement;
  }
  return marks;
}

/** @internal The program in a block. Throws if it holds none. */
export function readBlock(block: Element): Source {
  if ((block.textContent?.length ?? 0) > MAX_CHARACTERS) {
    throw new Error("The code block has over 4,000,000 characters.");
  }
  const text = textOf(block).replaceAll("\u00a0", " ").replaceAll("\u200b", "").trimEnd();
  const language = marksOf(block).map(languageNamed).find(Boolean) ?? languageOf(text);
  if (language) return { language, text };
  const start = JSON.stringify(text.trim().split("\n", 1)[0]?.slice(0, 40));
  throw new Error(
    `The code block that starts ${start} is no program. It needs the class of cpp, arduino, python or lcd, or else a setup() or a step of a bus script.`,
  );
}
