// A reader's changes to a program: where its listing stands, or else in a text area.

import type { Core, Source } from "../generated/display.js";
import type { Editor, Mark } from "./code-editor.js";
import { add } from "./dom.js";
import { numbersBeside, STAND_IN } from "./listing.js";
import { loadPart } from "./parts.js";
import { keepTyping } from "./shadow.js";

const MAX_LINK_BYTES = 256 * 1024;

/** @internal What an element shows to be edited. */
export interface Subject {
  isEditable: boolean;
  /** As the author wrote it. */
  source: Source | undefined;
  block: HTMLElement | undefined;
  /** The playground's address. */
  playground: string | undefined;
  core: Core;
}

/** An editor that has taken a block's place. */
interface Opened {
  editor: Editor;
  restore(): void;
}

/** An empty copy of a block, which the page's own styles then suit. */
function standInFor(block: HTMLElement): [outer: HTMLElement, inner: HTMLElement] {
  const [outer, inner] = [block, block.querySelector(":scope > code")].map((original) => {
    const copy = original?.cloneNode() as HTMLElement | undefined;
    for (const name of ["id", "tabindex", "hidden"]) copy?.removeAttribute(name);
    return copy;
  }) as [HTMLElement, HTMLElement | undefined];
  outer.setAttribute(STAND_IN, "");
  if (inner) outer.appendChild(inner).style.display = "block";
  return [outer, inner ?? outer];
}

async function linkTo(source: Source, core: () => Core): Promise<string> {
  const text = new Blob([source.text]);
  if (text.size > MAX_LINK_BYTES) return "";
  const packed = new Response(text.stream().pipeThrough(new CompressionStream("deflate-raw")));
  const deflated = new Uint8Array(await packed.arrayBuffer());
  return core().toProgramLink(source.language, text.size, deflated);
}

/** @internal The text area, the editor in a listing's place, and the buttons for them. */
export class Editing {
  /** The reader's version, while it differs from the author's. */
  edited: Source | undefined;
  #area: HTMLTextAreaElement;
  #bar: HTMLElement;
  #opener: HTMLButtonElement;
  #resetter: HTMLButtonElement;
  #link: HTMLAnchorElement;
  #changed: () => void;
  #subject: Subject | undefined;
  #opened: Opened | undefined;
  /** Ends the listening for a click on the block. */
  #listening: AbortController | undefined;
  /** The editor's file is not there, so the text area stands in for it. */
  #isPlain = false;
  #marks: Mark[] = [];

  constructor(root: ShadowRoot, changed: () => void) {
    this.#changed = changed;
    const area = { hidden: true, spellcheck: false, ariaLabel: "Program" };
    this.#area = add(
      root,
      "textarea",
      { ...area, oninput: () => this.#take(this.#area.value) },
      "editor",
    );
    this.#bar = add(root, "div", { hidden: true }, "tools");
    this.#opener = add(
      this.#bar,
      "button",
      { textContent: "Edit", onclick: () => this.#open() },
      "button",
    );
    this.#resetter = add(
      this.#bar,
      "button",
      { textContent: "Reset", onclick: () => this.#reset() },
      "button",
    );
    const link = { textContent: "Open in the playground", target: "_blank", rel: "noopener" };
    this.#link = add(this.#bar, "a", link, "link");
  }

  show(subject: Subject): void {
    const { isEditable, source, playground } = subject;
    const block = isEditable && source && !this.#isPlain ? subject.block : undefined;
    if (block !== this.#subject?.block) this.#watch(block);
    this.#subject = { ...subject, block };
    const text = (this.edited ?? source)?.text ?? "";
    this.#opened?.editor.setText(text);
    this.#area.hidden = !isEditable || !source || !!block;
    if (!this.#area.hidden && !this.edited) {
      this.#area.value = text;
      this.#area.rows = Math.min(text.split("\n").length + 1, 24);
    }
    // The bar keeps its place while a program loads, so that the page does not move.
    this.#bar.hidden = !(playground || (isEditable && (source || subject.block)));
    this.#opener.hidden = !block;
    this.#resetter.hidden = !isEditable;
    this.#resetter.disabled = !this.edited && !this.#opened;
    this.#link.hidden = !playground;
    if (playground) void this.#aim(playground);
  }

  /** Points out an error, or the findings, at their lines. */
  mark(marks: Mark[]): void {
    this.#marks = marks;
    this.#opened?.editor.setMarks(marks);
  }

  /** Puts the block back, as when the element leaves the page. */
  release(): void {
    this.#watch(undefined);
    this.#subject = undefined;
  }

  async #aim(playground: string): Promise<void> {
    const subject = this.#subject as Subject;
    const source = this.edited ?? subject.source;
    const core = (): Core => (this.#subject ?? subject).core;
    // The display may have been replaced meanwhile, and then this is called again.
    const link = source ? await linkTo(source, core).catch(() => "") : core().toLink();
    if (subject !== this.#subject) return;
    this.#link.href = `${playground.replace(/#.*/s, "")}#${link}`;
    // An address is all that it can be: not a script.
    this.#link.hidden = !link || !/^(https?|file):$/.test(this.#link.protocol);
  }

  #watch(block: HTMLElement | undefined): void {
    this.#close();
    this.#listening?.abort();
    this.#listening = block && new AbortController();
    const open = (event: MouseEvent): void => {
      const isSelecting = block?.ownerDocument.getSelection()?.isCollapsed === false;
      if (!isSelecting && !(event.target as Element).closest("a,button")) void this.#open(event);
    };
    block?.addEventListener("click", open, { signal: this.#listening?.signal as AbortSignal });
  }

  #take(text: string): void {
    const source = this.#subject?.source;
    this.edited = source && text !== source.text ? { ...source, text } : undefined;
    this.#changed();
  }

  #reset(): void {
    this.#close();
    this.edited = undefined;
    this.#changed();
    (this.#opener.hidden ? this.#area : this.#opener).focus();
  }

  async #open(click?: MouseEvent): Promise<void> {
    const part = await loadPart("code-editor").catch(() => undefined);
    const { block, source } = this.#subject ?? {};
    if (!this.#subject || !block || !source) return;
    if (!part) {
      this.#isPlain = true;
      this.show(this.#subject);
      return this.#area.focus();
    }
    if (!this.#opened) {
      // Line numbers in a table go with the block, as the editor has its own.
      const table = block.closest("table");
      const hidden =
        table?.querySelectorAll("tr").length === 1 && table.querySelectorAll("pre").length === 2
          ? table
          : block;
      const [outer, inner] = standInFor(block);
      hidden.after(outer);
      const covered = [hidden, ...numbersBeside(block)].map(
        (it) => [it, it.style.display] as const,
      );
      for (const [it] of covered) it.style.setProperty("display", "none", "important");
      outer.addEventListener("keydown", keepTyping);
      const editor = new part.Editor(inner, source.language, (text) => this.#take(text));
      editor.setText((this.edited ?? source).text);
      editor.setMarks(this.#marks);
      const restore = (): void => {
        outer.remove();
        for (const [it, display] of covered) it.style.display = display;
      };
      this.#opened = { editor, restore };
      this.#resetter.disabled = false;
    }
    this.#opened.editor.focus(click);
  }

  #close(): void {
    this.#opened?.editor.destroy();
    this.#opened?.restore();
    this.#opened = undefined;
  }
}
