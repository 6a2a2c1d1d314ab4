// What a page and an engine's worker say to each other. Times are nanoseconds since power-on.

import type { DisplayOptions } from "../../generated/sketch.js";
import type { SketchControl } from "../types.js";

/** @internal The first message. */
export interface Opening {
  source: string;
  /** The display's pins in LiquidCrystal's order, if they are not to be found from the traffic. */
  pins: string;
}

/** @internal Each later one. */
export interface Order {
  until: number;
  /** Stop sooner, after the next transfer. */
  isStep: boolean;
  settings: [id: string, value: number | string][];
  serial: string;
}

/** @internal */
export interface Failure {
  message: string;
  /** Without the place. */
  reason: string;
  line?: number;
}

/** @internal How things stand once a message has been carried out. */
export interface Report {
  time: number;
  /** When there is next something to do, unless only an input could bring that. */
  nextWork: number | undefined;
  isOver: boolean;
  failure: Failure | undefined;
  controls: SketchControl[];
  readsSerial: boolean;
}

/** @internal Any number come for each message, and the last has a `report` or a `refusal`. */
export interface News {
  events?: Uint32Array;
  serial?: Uint8Array;
  opened?: { options: DisplayOptions; startUp: number; notes: string[] };
  report?: Report;
  refusal?: Failure;
}
