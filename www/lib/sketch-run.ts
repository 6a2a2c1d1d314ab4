import type { Core } from "../generated/core.js";
import { initSync, Uno } from "../generated/sketch.js";
import { packed } from "../generated/sketch-wasm.js";
import { starter } from "./packed.js";
import { Panel } from "./sketch-panel.js";
import type { SourceError } from "./types.js";

const start = starter(packed, initSync);
/** A long run is fed to the display in slices, so that its events never pile up. */
const SLICE_NS = 1e9;
/** Time for the first text after `begin()`, and the most that is skipped to get there. */
const FIRST_TEXT_NS = 50e6;
const MAX_SKIP_NS = 1.5e9;

/** @internal One run of a sketch, for the API, the element and the playground alike. */
export class Run {
  readonly uno: Uno;
  #panel: Panel | undefined;
  #skip = 0;

  constructor(source: string) {
    start();
    this.uno = new Uno(source);
  }

  /** Each option's name, then its value. `module` is kept if it has the right size. */
  options(module: string): string[] {
    return this.uno.options(module);
  }

  optionPairs(module: string): [string, string][] {
    const flat = this.options(module);
    return flat.flatMap((name, at) => (at % 2 ? [] : [[name, flat[at + 1] ?? ""]]));
  }

  /** Shows the sketch's buttons, sliders and serial monitor in `parent`. */
  mount(parent: HTMLElement, wake: () => void): void {
    this.#panel = new Panel(parent, this.uno, wake);
    // Someone who is typing should not sit through the start-up after every key.
    this.#skip = Math.min(this.uno.start_up() + FIRST_TEXT_NS, MAX_SKIP_NS);
  }

  /** The bus events of `ns` nanoseconds, or of one line if that is negative. */
  play(ns: number): Uint32Array {
    const events = this.uno.play(ns < 0 ? ns : ns + this.#skip);
    this.#skip = 0;
    this.#panel?.update();
    return events;
  }

  /** Plays into a display, and throws what has stopped the sketch, if anything has. */
  drive(core: Core, ns: number): void {
    let left = ns;
    do {
      const slice = this.due < 0 ? left : Math.min(left, SLICE_NS);
      core.feed(new Uint8Array(this.play(slice).buffer));
      left -= slice;
    } while (left > 0);
    const failure = this.failure;
    if (failure) throw failure;
  }

  /** Nanoseconds until there is more to do, or -1. */
  get due(): number {
    return this.uno.due();
  }

  get failure(): SourceError | undefined {
    return this.uno.failure() as SourceError | undefined;
  }

  line(): number {
    return this.uno.line();
  }

  stop(): void {
    this.#panel?.remove();
    this.uno.free();
  }
}
