import type { Lcd } from "../lcd.js";
import type { LcdOptions } from "../types.js";
import type { Machine } from "./machine.js";

/** Calls `use` now, or once the class has loaded. */
type Supplier = (use: (Display: typeof Lcd) => void) => void;

/** What a second display takes from the element that has the first. */
const SHARED = ["look", "frame", "fade", "glass-color", "dot-color"];
/** If the class never loads, events stop piling up after about a minute. */
const MAX_WAITING = 4000;

/** @internal A sketch's displays after the first. On a page, each is an element of its own. */
export class FurtherDisplays {
  readonly lcds: Lcd[] = [];
  #machine: Machine;
  #supply: Supplier | undefined;
  #Display: typeof Lcd | undefined;
  #parent: HTMLElement | undefined;
  #all: { options: LcdOptions; waiting: Uint32Array[]; element?: HTMLElement }[] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** `supply` is asked only if there is a second display. */
  showOn(supply: Supplier): void {
    this.#supply = supply;
    this.feed();
  }

  mount(parent: HTMLElement): void {
    this.#parent = parent;
    this.#catchUp();
  }

  stop(): void {
    this.#parent = undefined;
  }

  /** Passes on the events of the last advance or step. */
  feed(): void {
    for (const [index, options] of (this.#machine.furtherOptions?.() ?? []).entries()) {
      this.#all[index] ??= { options: options as LcdOptions, waiting: [] };
      const { waiting } = this.#all[index];
      const events = this.#machine.furtherEvents?.(index);
      if (events && waiting.length < MAX_WAITING) waiting.push(events);
    }
    if (!this.#all.length) return;
    this.#supply?.((Display) => {
      this.#Display = Display;
      this.#catchUp();
    });
    this.#supply = undefined;
    this.#catchUp();
  }

  #catchUp(): void {
    const Display = this.#Display;
    if (!Display) return;
    for (const [index, display] of this.#all.entries()) {
      this.lcds[index] ??= new Display(display.options);
      const lcd = this.lcds[index];
      lcd._clocked = true;
      for (const events of display.waiting.splice(0)) lcd._write().applyEvents(events);
      if (this.#parent) display.element ??= this.#show(this.#parent, index, lcd);
    }
  }

  #show(parent: HTMLElement, index: number, lcd: Lcd): HTMLElement {
    const element = parent.ownerDocument.createElement("dotglass-lcd");
    const { host } = parent.getRootNode() as Partial<ShadowRoot>;
    for (const name of SHARED) {
      const value = host?.getAttribute(name);
      if (value) element.setAttribute(name, value);
    }
    element.className = "dotglass-further";
    Object.assign(element, { lcd });
    parent.insertBefore(element, parent.children[index] ?? null);
    return element;
  }
}
