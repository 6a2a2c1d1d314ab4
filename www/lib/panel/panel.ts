import { add } from "../dom.js";
import type { Machine } from "../engines/machine.js";
import { adopt } from "../sheets.js";
import type { SketchControl } from "../types.js";
import { button, clock, slider, text } from "./fields.js";
import { keypad, remote, shield } from "./keys.js";
import { knob } from "./knob.js";
import { Monitor } from "./monitor.js";
import { buzzer, lamp, light, servo } from "./outputs.js";
import css from "./panel.css";
import { titleOf, type Value, type Widget } from "./widget.js";

/** Each view, with about the pixels of width that it takes besides its caption, and its rows. */
const VIEWS: Record<SketchControl["type"], [Widget, width: number, rows: number]> = {
  slider: [slider, 180, 1],
  button: [button, 105, 1],
  keypad: [keypad, 230, 4],
  shield: [shield, 360, 2],
  knob: [knob, 180, 2],
  clock: [clock, 340, 1],
  remote: [remote, 400, 3],
  text: [text, 300, 1],
  lamp: [lamp, 40, 1],
  light: [light, 25, 1],
  servo: [servo, 135, 1],
  buzzer: [buzzer, 110, 1],
};
const POSTER_WIDTH = 480;
const LETTER_WIDTH = 8;
const MAX_ROWS = 8;
const DISPLAY_ROWS = 4;

/** The box of a strip's first light has the others too. */
const boxOf = ({ id, type }: SketchControl): string =>
  type === "light" ? id.replace(/\d+$/, "0") : id;

/** @internal About how many rows the panel takes under a poster, with three for a serial monitor. */
export function rowsOfPanel(machine: Machine): number {
  let rows = machine.readsSerial() ? 4 : machine.takeSerial().length ? 3 : 0;
  if (machine.notes?.().length) rows++;
  let [room, tallest] = [0, 0];
  for (const control of machine.controls()) {
    const [, bare, height] = VIEWS[control.type];
    const letters = boxOf(control) === control.id ? titleOf(control).length : 0;
    const width = bare + LETTER_WIDTH * letters;
    if (width > room) [room, tallest] = [POSTER_WIDTH, 0];
    rows += Math.max(height - tallest, 0);
    [room, tallest] = [room - width, Math.max(height, tallest)];
  }
  return Math.min(rows + DISPLAY_ROWS * (machine.furtherOptions?.().length ?? 0), MAX_ROWS);
}

interface Shown {
  box: HTMLElement;
  show: ReturnType<Widget>;
  value?: Value;
}

/** @internal A view for each of a sketch's controls and outputs, and its serial monitor. */
export class Panel {
  #parent: HTMLElement;
  #machine: Machine | undefined;
  #wake: () => void;
  #shown = new Map<string, Shown>();
  #monitor: Monitor;
  #notes: HTMLElement | undefined;

  constructor(parent: HTMLElement, machine: Machine, wake: () => void) {
    this.#parent = parent;
    this.#machine = machine;
    this.#wake = wake;
    this.#monitor = new Monitor(parent, (line) => this.#act((it) => it.sendSerial(line)));
    this.update();
  }

  update(): void {
    const machine = this.#machine;
    if (!machine) return;
    const controls = machine.controls();
    const notes = machine.notes?.().join(" ");
    if (controls.length || notes || machine.furtherOptions?.().length)
      adopt(this.#parent.getRootNode(), css);
    // What looked like a lamp may turn out to be a signal.
    for (const [id, { box }] of this.#shown) box.hidden = !controls.some((it) => it.id === id);
    for (const control of controls) {
      const shown = this.#shown.get(control.id) ?? this.#add(control);
      if (shown.value !== control.value) shown.show?.(control.value);
      shown.value = control.value;
    }
    this.#monitor.update(machine);
    if (!notes) return;
    this.#notes ??= add(this.#parent, "span", { className: "dotglass-notes" }, "notes");
    if (this.#notes.textContent !== notes) this.#notes.textContent = notes;
  }

  remove(): void {
    this.#machine = undefined;
    this.#parent.replaceChildren();
  }

  #add(control: SketchControl): Shown {
    const className = `dotglass-control dotglass-${control.type}`;
    const shared = this.#shown.get(boxOf(control))?.box;
    const box = shared ?? add(this.#parent, "span", { className }, "control");
    if (!shared) this.#monitor.log?.before(box);
    const set = (value: Value): void =>
      this.#act((machine) => machine.setControl(control.id, value));
    const shown = { box, show: VIEWS[control.type][0](box, control, set) };
    this.#shown.set(control.id, shown);
    return shown;
  }

  #act(act: (machine: Machine) => void): void {
    if (this.#machine) act(this.#machine);
    this.#wake();
  }
}
