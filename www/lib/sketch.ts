import { fields, refuse, text, whole } from "./check.js";
import { Lcd } from "./dotglass.js";
import type { Program } from "./program.js";
import type { Wanted } from "./setup.js";
import { join, open } from "./sketch-engine.js";
import type { LcdOptions, SketchControl, SourceError } from "./types.js";

export type { SketchControl, SourceError } from "./types.js";

/** A pin that a sketch has read. */
export interface SketchInput {
  /** A0 is 14. */
  pin: number;
  analog: boolean;
  /** 0 to 1023 if it is analog. Otherwise 1 while its button is pressed. */
  value: number;
}

const HOUR_NS = 3600e9;
const OUTPUTS = ["lamp", "light", "servo", "buzzer"];

function filesOf(source: unknown): Record<string, string> {
  if (typeof source !== "object" || Array.isArray(source) || ArrayBuffer.isView(source)) {
    refuse(source, "a sketch as a string, or its files as an object");
  }
  const files = Object.entries(fields(source, "a sketch as a string, or its files"));
  return Object.fromEntries(files.map(([name, it]) => [name, text(it, name.slice(0, 100))]));
}

/** An Arduino sketch on an Uno, from the moment that the power comes. */
export class Sketch {
  /** The first display that the sketch drives. */
  readonly lcd: Lcd = new Lcd();
  #run: ReturnType<typeof open>;
  #program: Program;
  #decoder = new TextDecoder();

  /**
   * Takes one text, or files by their names. Throws a `SourceError` for the first thing that is
   * wrong or not supported. The module and bus come from the source, unless `options` gives them.
   */
  constructor(source: string | Record<string, string>, options: LcdOptions = {}) {
    const files = typeof source === "string" ? undefined : join(filesOf(source));
    const wanted: Wanted = {
      options: fields(options, "options"),
      source: { language: "sketch", text: text(files?.text ?? source, "a sketch") },
    };
    this.lcd._locate = files?.locate;
    const { run, program } = this.#placing(() => this.lcd._setUp(wanted, ({ text }) => open(text)));
    // With an engine that is there, a sketch always has both.
    [this.#run, this.#program] = [run as ReturnType<typeof open>, program as Program];
    this.lcd._clocked = true;
  }

  /** Every display, in the order of their objects. */
  get lcds(): Lcd[] {
    for (const lcd of this.#run.further.lcds) lcd._locate = this.lcd._locate;
    return [this.lcd, ...this.#run.further.lcds];
  }

  /** Gives an error the line in its own file. */
  #placing<Result>(act: () => Result): Result {
    try {
      return act();
    } catch (error) {
      const { line } = error as SourceError;
      // Wasm's frames would crowd the caller out of the ten that V8 keeps.
      Error.captureStackTrace?.(error as Error);
      throw Object.assign(error as Error, line ? this.lcd._locate?.(line) : {});
    }
  }

  /** Runs for `ns` nanoseconds, an hour at most. Throws a `SourceError` if a fault stops the run. */
  advance(ns: number): void {
    if (!(typeof ns === "number" && ns >= 0 && ns <= HOUR_NS)) {
      refuse(ns, "nanoseconds, from 0 to an hour");
    }
    this.lcd._write();
    this.#placing(() => this.#program.advance(ns));
  }

  /** Runs until another line is about to start. */
  step(): void {
    this.lcd._write();
    this.#placing(() => this.#program.step());
  }

  /** The line that is running or comes next, or 0 if nothing more can happen. */
  line(): number {
    const line = this.#program.line() ?? 0;
    return line && (this.lcd._locate?.(line).line ?? line);
  }

  /** The file that has that line, for a sketch that was given as files. */
  file(): string | undefined {
    const line = this.#program.line();
    return line ? this.lcd._locate?.(line).file : undefined;
  }

  /** What a person can work: sensors, keys, knobs, and the pins that the sketch reads. */
  controls(): SketchControl[] {
    return this.#all().filter(({ type }) => !OUTPUTS.includes(type));
  }

  /** What the sketch drives besides its displays: lamps, lights, servos and buzzers. */
  outputs(): SketchControl[] {
    return this.#all().filter(({ type }) => OUTPUTS.includes(type));
  }

  #all(): SketchControl[] {
    return this.#run.machine.controls() as SketchControl[];
  }

  /** Works a control. Throws if the sketch has none with this `id`, or it does not take `value`. */
  setControl(id: string, value: number | string): void {
    if (typeof value !== "number") text(value, "a number, or a value");
    this.#run.machine.setControl(text(id, "a control's id"), value);
  }

  /** The pins that the sketch has read so far. */
  inputs(): SketchInput[] {
    return this.#run.machine.inputs();
  }

  /** Moves a slider to 0–1023, or presses a button with 1 and lets it go with 0. A0 is pin 14. */
  setInput(pin: number, value: number): void {
    this.#run.machine.setInput(whole(pin, 255, "a pin"), whole(value, 1023, "a level"));
  }

  /** Sends text to `Serial`. At most 8 KB can wait unread. */
  writeSerial(value: string): void {
    this.#run.machine.sendSerial(text(value, "text"));
  }

  /** What the sketch has printed to `Serial` since the last call, or the last 8 KB of it. */
  readSerial(): string {
    return this.#decoder.decode(this.#run.machine.takeSerial(), { stream: true });
  }
}
