import type { Core } from "../../generated/display.js";
import { hex } from "../panel/outputs.js";
import { Panel, rowsOfPanel } from "../panel/panel.js";
import type { Program } from "../program.js";
import { FurtherDisplays } from "./displays.js";
import type { Machine } from "./machine.js";
import { setValues } from "./values.js";

/** A long run is fed to the display in slices, so that its events never pile up. */
const SLICE_NS = 1e9;
/** Time for the first text after `begin()`, and the most that is skipped to get there. */
const FIRST_TEXT_NS = 50e6;
const MAX_SKIP_NS = 1.5e9;

/** @internal What each language's file gives. One that has a worker gives a promise in a page. */
export interface Engine {
  open(source: string, pins?: string): Run | Promise<Run>;
}

/** @internal One run of a program, for the API, the element and the playground alike. */
export class Run<Kind extends Machine = Machine> {
  readonly machine: Kind;
  readonly further: FurtherDisplays;
  #panel: Panel | undefined;
  #skip = 0;

  constructor(machine: Kind) {
    this.machine = machine;
    this.further = new FurtherDisplays(machine);
  }

  /** Gives controls their starting values. Unless `isStrict`, those that do not fit are passed over. */
  setValues(values: string, isStrict: boolean): void {
    setValues(this.machine, values, isStrict);
  }

  /** What the `panel-rows` attribute should be, once the program has run for a while. */
  rowsOfPanel(): number {
    return rowsOfPanel(this.machine);
  }

  /** The options that suit the program. `preferredModule` is kept if it has the right size. */
  lcdOptions(preferredModule: string): Record<string, string> {
    const { address, ...named } = this.machine.displayOptions(preferredModule);
    // An empty address is the default one, in place of any that a link had.
    return { ...named, address: address?.toString() ?? "" };
  }

  /** Shows the program's further displays, controls and serial monitor in `parent`. */
  mount(parent: HTMLElement, wake: () => void): void {
    this.#panel = new Panel(parent, this.machine, wake);
    this.further.mount(parent);
    this.machine.listen?.(wake);
    // Someone who is typing should not sit through the start-up after every key.
    this.#skip = Math.min(this.machine.startUpTime() + FIRST_TEXT_NS, MAX_SKIP_NS);
  }

  /** The bus events of `ns` nanoseconds. */
  advance(ns: number): Uint32Array {
    return this.#played(this.machine.advance(ns + this.#skip));
  }

  /** The bus events of one line. */
  step(): Uint32Array {
    return this.#played(this.machine.step());
  }

  /** The bus events that a worker has sent since the last of those. */
  collect(): Uint32Array {
    this.#panel?.update();
    return this.machine.collect?.() ?? new Uint32Array();
  }

  #played(events: Uint32Array): Uint32Array {
    this.#skip = 0;
    this.further.feed();
    this.#panel?.update();
    return events;
  }

  /** This run as the `Program` that drives `core`. */
  driving(core: Core): Program {
    let shown: number | undefined;
    const check = (): void => {
      const colour = this.machine.colour?.();
      if (colour !== shown) core.setAppearance("backlight", colour ? hex(colour) : "off");
      shown = colour;
      const failure = this.machine.failure();
      if (failure) throw failure;
    };
    return {
      advance: (ns) => {
        let left = ns;
        do {
          const slice = this.machine.due() === undefined ? left : Math.min(left, SLICE_NS);
          core.applyEvents(this.advance(slice));
          left -= slice;
        } while (left > 0);
        check();
      },
      step: () => {
        core.applyEvents(this.step());
        check();
      },
      collect: () => {
        core.applyEvents(this.collect());
        check();
      },
      due: () => this.machine.due(),
      line: () => this.machine.line(),
    };
  }

  stop(): void {
    this.#panel?.remove();
    this.further.stop();
    this.machine.free();
  }
}
