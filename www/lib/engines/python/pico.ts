// The board that `modules/_board.py` makes its requests of. The two agree on their order.

import type { SketchControl } from "../../types.js";
import type { Failure } from "../protocol.js";
import type { Bench, Board } from "../worker/serve.js";
import { Gpio } from "./gpio.js";
import { Sandbox } from "./sandbox.js";

const US = 1e3;
const BOOT_NS = 100e6;
/** About what a call into `machine` takes on a Pico. */
const CALL_NS = 10 * US;
/** A loop that only polls is taken to be slower, which spares the page most of its passes. */
const POLL_NS = 250 * US;
const POLLS_AT_SPEED = 100;
const TICKS = 2 ** 30;
const TRACEBACK_FILE = 4;
const TRACEBACK_CHARACTERS = 20_000;
const MAX_PENDING = 8;
const WAIT = 0;
const NO_HANDLER = -1;

const gauge = (
  label: string,
  value: number,
  min: number,
  max: number,
  unit: string,
): Omit<SketchControl, "id"> => ({
  label,
  type: "slider",
  value,
  min,
  max,
  step: unit === "%" ? 1 : 0.5,
  unit,
});
const GAUGES: [string, Omit<SketchControl, "id">][] = [
  ["dht.temperature", gauge("dht", 22, -40, 80, "°C")],
  ["dht.humidity", gauge("dht", 45, 0, 100, "%")],
  ["ds18b20.temperature", gauge("ds18b20", 21, -55, 125, "°C")],
  ["core.temperature", gauge("core", 24, -20, 85, "°C")],
];

/** @internal */
export class Pico implements Board {
  now: number = BOOT_NS;
  isOver = false;
  failure: Failure | undefined;
  size: [number, number] | undefined;
  #bench: Bench;
  #gpio: Gpio;
  #python: Sandbox;
  #explain: (traceback: string) => Failure;
  #traceback = "";
  #end = 0;
  /** When the wait under way ends. */
  #waitsUntil: number | undefined;
  #polls = 0;
  /** By their handlers' numbers. A pin's handler has the pin's. */
  #timers = new Map<number, { due: number; period: number }>();
  #pending: number[] = [];
  #requests: ((a: number, b: number, c: number) => unknown)[];

  constructor(code: string, explain: (traceback: string) => Failure, bench: Bench) {
    const [{ rig, desk }, gpio] = [bench, new Gpio(bench)];
    [this.#bench, this.#gpio, this.#explain] = [bench, gpio, explain];
    const clocked = <Result>(bits: number, hertz: number, act: () => Result): Result => {
      this.now += (bits * 1e9) / Math.min(Math.max(hertz, 1e3), 1e6);
      return this.#output(act);
    };
    this.#requests = [
      () => 0,
      (unitUs) => Math.floor(this.now / US / Math.max(unitUs, 1)) % TICKS,
      (pin, isOutput) => this.#output(() => gpio.change(pin, { isOutput: !!isOutput }, this.now)),
      (pin, pullsUp) => gpio.change(pin, { pullsUp: !!pullsUp }, this.now),
      (pin, duty) => this.#output(() => gpio.change(pin, { duty: duty & 255 }, this.now)),
      (pin) => gpio.read(pin, this.now),
      (pin) => gpio.level(pin),
      (pin, edges) => gpio.watch(pin, edges, this.now),
      (address, hertz, hasData) => clocked(11, hertz, () => rig.i2cStart(address & 127, !!hasData)),
      (byte, hertz) => clocked(9, hertz, () => rig.i2cWrite(this.now, byte & 255)),
      (hertz) => clocked(9, hertz, () => rig.i2cRead(this.now)),
      (handler, ms, repeats) => this.#setTimer(handler, ms, !!repeats),
      (at) =>
        GAUGES.slice(at, at + 1).map(([id, it]) =>
          Math.round(100 * Number(desk.read(id, () => it))),
        )[0],
      (columns, rows) => Object.assign(this, { size: [columns & 255, rows & 255] }),
      () => Object.assign(desk, { readsSerial: true }).unread.shift() ?? -1,
      () => this.#timers.size > 0 || gpio.isWatched,
    ];
    const decoder = new TextDecoder();
    this.#python = new Sandbox(code, {
      ask: (request) => this.#ask(request),
      write: (file, bytes) => {
        if (file !== TRACEBACK_FILE) desk.print(bytes.subarray(-8192));
        else
          this.#traceback = (this.#traceback + decoder.decode(bytes)).slice(
            0,
            TRACEBACK_CHARACTERS,
          );
      },
    });
  }

  #output<Result>(act: () => Result): Result {
    const result = act();
    this.#polls = 0;
    if (this.#bench.publish(this.now)) this.#end = 0;
    return result;
  }

  /** A negative time stops it. */
  #setTimer(handler: number, ms: number, repeats: boolean): void {
    const ns = Math.max(ms, 1) * 1e6;
    if (ms < 0) this.#timers.delete(handler);
    else this.#timers.set(handler & 255, { due: this.now + ns, period: repeats ? ns : 0 });
  }

  #nextTick(): number {
    let first = Number.POSITIVE_INFINITY;
    for (const { due } of this.#timers.values()) first = Math.min(first, due);
    return first;
  }

  #raise(handler: number): void {
    if (this.#pending.length < MAX_PENDING) this.#pending.push(handler);
  }

  #tick(): void {
    for (const [handler, timer] of this.#timers) {
      if (timer.due > this.now) continue;
      this.#raise(handler);
      if (!timer.period) this.#timers.delete(handler);
      timer.due = Math.max(timer.due + timer.period, this.now + US);
    }
  }

  /** A request is its number, three values, and whether a handler may run. The answer is a value and a handler. */
  #ask(request: Int32Array): boolean {
    const [number = 0, a = 0, b = 0, c = 0, mayInterrupt = 0] = request;
    if (this.now >= this.#end) return false;
    const isInterrupted = (): boolean => !!mayInterrupt && this.#pending.length > 0;
    if (number === WAIT) {
      // It takes microseconds and milliseconds, or none for ever. It gives the milliseconds that are left.
      this.#waitsUntil ??=
        b < 0 ? Number.POSITIVE_INFINITY : this.now + CALL_NS + Math.max(a, 0) * US + b * 1e6;
      while (this.now < Math.min(this.#waitsUntil, this.#end) && !isInterrupted()) {
        this.now = Math.max(this.now, Math.min(this.#waitsUntil, this.#end, this.#nextTick()));
        this.#tick();
      }
      if (this.now < this.#waitsUntil && !isInterrupted()) return false;
      request[0] = Math.min(Math.ceil((this.#waitsUntil - this.now) / 1e6), TICKS - 1);
      this.#waitsUntil = undefined;
    } else {
      this.now += ++this.#polls > POLLS_AT_SPEED ? POLL_NS : CALL_NS;
      request[0] = Number(this.#requests[number]?.(a, b, c)) || 0;
      this.#tick();
    }
    request[1] = isInterrupted() ? (this.#pending.shift() as number) : NO_HANDLER;
    return true;
  }

  runTo(time: number): void {
    this.#end = time;
    try {
      this.isOver ||= !this.#python.run();
    } catch (error) {
      const cause = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      this.#traceback = cause
        ? "MicroPython crashed. Does something nest too deep?"
        : (error as Error).message;
      this.isOver = true;
    }
    if (!this.isOver) return;
    this.now = Math.max(this.now, time);
    if (this.#traceback) this.failure ??= this.#explain(this.#traceback);
  }

  nextWork(): number | undefined {
    const next = this.#pending.length
      ? this.now
      : Math.min(this.#waitsUntil ?? this.now, this.#nextTick());
    return this.isOver || next === Number.POSITIVE_INFINITY ? undefined : next;
  }

  notice(): void {
    for (const pin of this.#gpio.takeEdges(this.now)) this.#raise(pin);
  }
}
