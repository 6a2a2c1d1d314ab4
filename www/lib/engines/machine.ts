import type { DisplayOptions } from "../../generated/sketch.js";
import type { SketchControl } from "../types.js";

/** @internal What runs a sketch, firmware or Python. Times are nanoseconds. */
export interface Machine {
  /** The display that suits the program. It is `preferredModule` if that has the right size. */
  displayOptions(preferredModule: string): DisplayOptions;
  /** From power-on until the display is ready for text, or 0 if that is not known. */
  startUpTime(): number;
  /** Lets time pass. Returns the bus events that have come. */
  advance(ns: number): Uint32Array;
  /** Runs one line, or where there are no lines until the next transfer. */
  step(): Uint32Array;
  /** The time until there is more to do, unless only an input could bring more. */
  due(): number | undefined;
  /** The line that comes next, 0 if that is not known, or nothing at the end. */
  line(): number | undefined;
  /** What has stopped it. */
  failure(): Error | undefined;
  /** Inputs and outputs alike. */
  controls(): SketchControl[];
  setControl(id: string, value: number | string): void;
  readsSerial(): boolean;
  takeSerial(): Uint8Array;
  sendSerial(text: string): void;
  free(): void;

  /** Only a sketch has these. */
  trustModule?(): void;
  placeBackpack?(address: number): void;
  colour?(): number | undefined;
  furtherOptions?(): DisplayOptions[];
  furtherEvents?(index: number): Uint32Array;

  /** Only a machine in a worker has these. Its events come later, and `wake` says that some have. */
  listen?(wake: () => void): void;
  collect?(): Uint32Array;
  /** The wiring that was found, and anything else that a reader should know. */
  notes?(): string[];
}
