// Where an element's program comes from: an attribute, a script inside it, a listing or a file.

import type { Source } from "../generated/display.js";
import { download } from "./download.js";
import { findBlock, readBlock } from "./listing.js";
import type { Wanted } from "./setup.js";

/** The language of an inline script, by its type. */
const INLINE: Record<string, Source["language"]> = {
  "text/lcd": "script",
  "text/arduino": "sketch",
  "text/micropython": "python",
};
const INLINE_SELECTOR = Object.keys(INLINE)
  .map((type) => `[type="${type}"]`)
  .join();
const CONTENT = { childList: true, characterData: true, subtree: true };

/** A file that has been asked for. */
interface Request {
  src: string;
  cancel: AbortController;
  outcome?: Wanted | Error;
}

/** Those that follow a listing. One observer serves them all. */
const followers = new Set<Origin>();
let page: MutationObserver | undefined;

const hasBlock = (node: Node): boolean =>
  node.nodeType === Node.ELEMENT_NODE &&
  ((node as Element).matches("pre") || !!(node as Element).querySelector("pre"));

function dedent(text: string): string {
  const indent = new RegExp(`^${/^[ \t]{0,80}/.exec(text)?.[0]}`, "gm");
  return text.replace(indent, "");
}

/** @internal Reads an element's program, and says when that has become another. */
export class Origin {
  /** The listing's code block, as it was last found. */
  block: HTMLElement | undefined;
  #element: HTMLElement;
  #changed: () => void;
  #children = new MutationObserver(() => this.#check());
  #request: Request | undefined;
  /** What the last reading gave, as text that can be compared. */
  #last = "";

  constructor(element: HTMLElement, changed: () => void) {
    [this.#element, this.#changed] = [element, changed];
  }

  connect(): void {
    this.#children.observe(this.#element, CONTENT);
    const document = this.#element.ownerDocument;
    if (document.readyState === "loading") {
      document.addEventListener("DOMContentLoaded", () => this.#check(), { once: true });
    }
    this.#check();
  }

  disconnect(): void {
    followers.delete(this);
    if (!followers.size) page?.disconnect();
  }

  /** Takes note now of any change to the element's children. */
  catchUp(): void {
    if (this.#children.takeRecords().length) this.#check();
  }

  /** The program or link, `{}` for none, or `undefined` while it is awaited. Throws if it is wrong. */
  read(): Wanted | undefined {
    const outcome = this.#attempt();
    this.#last = outcome instanceof Error ? outcome.message : JSON.stringify(outcome);
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }

  #check(): void {
    const [block, outcome] = [this.block, this.#attempt()];
    const now = outcome instanceof Error ? outcome.message : JSON.stringify(outcome);
    if (now !== this.#last || block !== this.block) this.#changed();
  }

  #attempt(): Wanted | Error | undefined {
    const element = this.#element;
    const [listing, src] = [element.getAttribute("listing"), element.getAttribute("src")?.trim()];
    if (this.#request?.src !== src) {
      this.#request?.cancel.abort();
      this.#request = undefined;
    }
    this.block = undefined;
    const own = this.#own();
    if (own) return { source: own };
    // React 18 writes a boolean out as a word.
    if (listing !== null && listing !== "false")
      return this.#listed(listing.trim().replace(/^true$/, ""));
    return src ? this.#downloaded(src) : {};
  }

  #own(): Source | undefined {
    const [sketch, script] = ["sketch", "script"].map((it) => this.#element.getAttribute(it));
    const inline = this.#element.querySelector<HTMLScriptElement>(INLINE_SELECTOR);
    const text = sketch ?? script ?? inline?.text?.replace(/^ *\r?\n|\s+$/g, "");
    if (text === undefined) return undefined;
    const named = script === null ? INLINE[inline?.type.toLowerCase() ?? ""] : "script";
    // The page's indentation is not the program's.
    return { language: sketch === null && named ? named : "sketch", text: dedent(text) };
  }

  #listed(selector: string): Wanted | Error | undefined {
    const element = this.#element;
    if (!element.isConnected) return undefined;
    this.#follow();
    this.block = findBlock(element, selector);
    // A block further down may not have been parsed yet, or only in part.
    if (selector && element.ownerDocument.readyState === "loading") return undefined;
    try {
      if (this.block) return { source: readBlock(this.block) };
    } catch (error) {
      return error as Error;
    }
    return new Error(
      selector
        ? `No code block was found at ${selector.slice(0, 100)}.`
        : 'No code block (a <pre>) was found before this display. Put it after one, or name one with listing="#id".',
    );
  }

  /** Highlighters rewrite a block after it has loaded, and routers swap it for another page's. */
  #follow(): void {
    page ??= new MutationObserver((records) => {
      const hasNewBlock = records.some((record) => [...record.addedNodes].some(hasBlock));
      for (const follower of followers) {
        const { block } = follower;
        const isTouched = records.some((record) => block?.contains(record.target));
        if (hasNewBlock || isTouched || !block?.isConnected) follower.#check();
      }
    });
    if (!followers.has(this)) page.observe(this.#element.getRootNode(), CONTENT);
    followers.add(this);
  }

  #downloaded(src: string): Wanted | Error | undefined {
    if (!this.#request) {
      const request: Request = { src, cancel: new AbortController() };
      this.#request = request;
      const arrive = (outcome: Wanted | Error): void => {
        request.outcome = outcome;
        this.#check();
      };
      download(src, this.#element.baseURI, request.cancel.signal).then(arrive, arrive);
    }
    return this.#request.outcome;
  }
}
