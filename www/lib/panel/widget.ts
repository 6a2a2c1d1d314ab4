// What every control's view is made of.

import { add } from "../dom.js";
import type { SketchControl } from "../types.js";

/** @internal */
export type Value = SketchControl["value"];

/** @internal Fills `box`, and returns what shows a value that the sketch has changed. */
export type Widget = (
  box: HTMLElement,
  control: SketchControl,
  set: (value: Value) => void,
) => ((value: Value) => void) | undefined;

/** A click can be shorter than a frame, and a finger on a real button is not. */
const LEAST_PRESS_MS = 120;
const LEAST_GAP_MS = 80;
const MAX_WAITING = 32;

const pause = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** @internal What tells a control from others with the same label: its pin, or its quantity. */
export function hintOf({ id, label, type }: SketchControl): string {
  const [kind, name = ""] = id.split(".");
  const isPin = kind === "pin" || kind === "lamp";
  const hint = isPin && !name.startsWith("A") ? `pin ${name}` : name;
  const isTelling = isPin || type === "slider" || type === "light";
  return isTelling && hint.toLowerCase() !== label.toLowerCase() ? hint : "";
}

/** @internal */
export const titleOf = (control: SketchControl): string =>
  `${control.label} ${hintOf(control)}`.trim();

/** @internal */
export function caption(parent: HTMLElement, control: SketchControl): void {
  const name = add(parent, "span", { className: "dotglass-name", textContent: control.label });
  const hint = hintOf(control);
  if (hint) add(name, "small", { textContent: ` ${hint}` });
}

/** @internal Holds one thing down at a time, and for long enough that a sketch notices each. */
export class Finger<Held> {
  #change: (held: Held | undefined) => void;
  /** The first is down, or has just come up. Quick typing waits its turn. */
  #presses: { button: HTMLElement; held: Held; isLetGo: boolean; finish?: () => void }[] = [];

  constructor(change: (held: Held | undefined) => void) {
    this.#change = change;
  }

  /** Makes `button` hold `held` for as long as a pointer, Space or Enter is down on it. */
  use(button: HTMLElement, held: Held): void {
    const release = (): void => this.release(button);
    button.onpointerdown = ({ button: which }) => {
      if (which === 0) this.press(button, held);
    };
    button.onpointerup = button.onpointerleave = button.onpointercancel = release;
    button.onkeyup = button.onblur = release;
    button.oncontextmenu = (event) => event.preventDefault();
    button.onkeydown = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      if (!event.repeat) this.press(button, held);
    };
    // A screen reader clicks with no pointer and no key.
    button.onclick = ({ detail }) => {
      if (detail === 0) this.press(button, held);
      this.release();
    };
  }

  press(button: HTMLElement, held: Held): void {
    this.release();
    if (this.#presses.length === MAX_WAITING) return;
    if (this.#presses.push({ button, held, isLetGo: false }) === 1) void this.#play();
  }

  /** Lets go of `button`, or of any. */
  release(button?: HTMLElement): void {
    const last = this.#presses.at(-1);
    if (!last || (button && button !== last.button)) return;
    last.isLetGo = true;
    last.finish?.();
  }

  async #play(): Promise<void> {
    for (let press = this.#presses[0]; press; press = this.#presses[0]) {
      const now = press;
      now.button.classList.add("dotglass-down");
      this.#change(now.held);
      await pause(LEAST_PRESS_MS);
      if (!now.isLetGo) await new Promise<void>((finish) => Object.assign(now, { finish }));
      now.button.classList.remove("dotglass-down");
      this.#change(undefined);
      await pause(LEAST_GAP_MS);
      this.#presses.shift();
    }
  }
}
