import type { Core } from "../generated/display.js";
import { initSync, isSketchFile, joinFiles, locate, Uno } from "../generated/sketch.js";
import wasm from "../generated/sketch.wasm";
import { hex } from "./panel/outputs.js";
import { Panel, rowsOfPanel } from "./panel/panel.js";
import type { Program } from "./program.js";
import { FurtherDisplays } from "./sketch-displays.js";
import { setValues } from "./sketch-values.js";
import { starter } from "./wasm.js";

const start = starter(wasm, initSync);
/** A long run is fed to the display in slices, so that its events never pile up. */
const SLICE_NS = 1e9;
/** Time for the first text after `begin()`, and the most that is skipped to get there. */
const FIRST_TEXT_NS = 50e6;
const MAX_SKIP_NS = 1.5e9;

/** @internal One run of a sketch, for the API, the element and the playground alike. */
export class Run {
  readonly uno: Uno;
  readonly further: FurtherDisplays;
  #panel: Panel | undefined;
  #skip = 0;

  constructor(source: string) {
    start();
    this.uno = new Uno(source);
    this.further = new FurtherDisplays(this.uno);
  }

  /** The one text that holds `files`, and the way back from its lines. */
  static join(files: Record<string, string>): {
    text: string;
    locate(line: number): { file: string; line: number };
  } {
    start();
    const text = joinFiles(Object.keys(files), Object.values(files));
    return { text, locate: (line) => locate(text, line) };
  }

  static isFile(name: string): boolean {
    start();
    return isSketchFile(name);
  }

  /** Gives controls their starting values. Unless `isStrict`, those that do not fit are passed over. */
  setValues(values: string, isStrict: boolean): void {
    try {
      setValues(this.uno, values, isStrict);
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  /** What the `panel-rows` attribute should be, once the sketch has run for a while. */
  rowsOfPanel(): number {
    return rowsOfPanel(this.uno);
  }

  /** The options that suit the sketch. `preferredModule` is kept if it has the right size. */
  lcdOptions(preferredModule: string): Record<string, string> {
    const { address, ...named } = this.uno.displayOptions(preferredModule);
    // An empty address is the default one, in place of any that a link had.
    return { ...named, address: address?.toString() ?? "" };
  }

  /** Shows the sketch's further displays, controls and serial monitor in `parent`. */
  mount(parent: HTMLElement, wake: () => void): void {
    this.#panel = new Panel(parent, this.uno, wake);
    this.further.mount(parent);
    // Someone who is typing should not sit through the start-up after every key.
    this.#skip = Math.min(this.uno.startUpTime() + FIRST_TEXT_NS, MAX_SKIP_NS);
  }

  /** The bus events of `ns` nanoseconds. */
  advance(ns: number): Uint32Array {
    return this.#played(this.uno.advance(ns + this.#skip));
  }

  /** The bus events of one line. */
  step(): Uint32Array {
    return this.#played(this.uno.step());
  }

  #played(events: Uint32Array): Uint32Array {
    this.#skip = 0;
    this.further.feed();
    this.#panel?.update();
    return events;
  }

  /** The sketch as a program that is wired to a display. */
  driving(core: Core): Program {
    let shown: number | undefined;
    const check = (): void => {
      const colour = this.uno.colour();
      if (colour !== shown) core.setAppearance("backlight", colour ? hex(colour) : "off");
      shown = colour;
      const failure = this.uno.failure();
      if (failure) throw failure;
    };
    return {
      advance: (ns) => {
        let left = ns;
        do {
          const slice = this.uno.due() === undefined ? left : Math.min(left, SLICE_NS);
          core.applyEvents(this.advance(slice));
          left -= slice;
        } while (left > 0);
        check();
      },
      step: () => {
        core.applyEvents(this.step());
        check();
      },
      due: () => this.uno.due(),
      line: () => this.uno.line(),
    };
  }

  stop(): void {
    this.#panel?.remove();
    this.further.stop();
    this.uno.free();
  }
}
