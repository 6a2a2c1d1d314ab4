import { fields, refuse, text, whole } from "./check.js";
import { Lcd } from "./dotglass.js";
import type { Program } from "./program.js";
import type { Ready, Wanted } from "./setup.js";
import { Run } from "./sketch-engine.js";
import type { LcdOptions } from "./types.js";

export type { SourceError } from "./types.js";

/** A pin that a sketch has read. */
export interface SketchInput {
  /** A0 is 14. */
  pin: number;
  analog: boolean;
  /** 0 to 1023 if it is analog. Otherwise 1 while its button is pressed. */
  value: number;
}

const HOUR_NS = 3600e9;

/** An Arduino sketch on an Uno, from the moment that the power comes. */
export class Sketch {
  /** The display that the sketch drives. */
  readonly lcd: Lcd = new Lcd();
  #run: Run;
  #program: Program;
  #decoder = new TextDecoder();

  /**
   * Throws a `SourceError` for the first thing that is wrong or not supported.
   * The module and bus come from the source, unless `options` gives them.
   */
  constructor(source: string, options: LcdOptions = {}) {
    const wanted: Wanted = {
      options: fields(options, "options"),
      source: { language: "sketch", text: text(source, "a sketch") },
    };
    // With the engine given, a sketch always has both.
    const { sketch, program } = this.lcd._setUp(wanted, Run) as Required<Ready>;
    [this.#run, this.#program] = [sketch, program];
    this.lcd._clocked = true;
  }

  /** Runs for `ns` nanoseconds, an hour at most. Throws a `SourceError` if a fault stops the run. */
  advance(ns: number): void {
    if (!(typeof ns === "number" && ns >= 0 && ns <= HOUR_NS)) {
      refuse(ns, "nanoseconds, from 0 to an hour");
    }
    this.lcd._write();
    this.#program.advance(ns);
  }

  /** Runs until another line is about to start. */
  step(): void {
    this.lcd._write();
    this.#program.step();
  }

  /** The line that is running or comes next, or 0 if nothing more can happen. */
  line(): number {
    return this.#program.line() ?? 0;
  }

  /** The pins that the sketch has read so far. */
  inputs(): SketchInput[] {
    return this.#run.uno.inputs();
  }

  /** Moves a slider to 0–1023, or presses a button with 1 and lets it go with 0. A0 is pin 14. */
  setInput(pin: number, value: number): void {
    this.#run.uno.setInput(whole(pin, 255, "a pin"), whole(value, 1023, "a level"));
  }

  /** Sends text to `Serial`. At most 8 KB can wait unread. */
  writeSerial(value: string): void {
    this.#run.uno.sendSerial(text(value, "text"));
  }

  /** What the sketch has printed to `Serial` since the last call, or the last 8 KB of it. */
  readSerial(): string {
    return this.#decoder.decode(this.#run.uno.takeSerial(), { stream: true });
  }
}
