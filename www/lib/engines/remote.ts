import type { DisplayOptions } from "../../generated/sketch.js";
import type { SketchControl } from "../types.js";
import type { Machine } from "./machine.js";
import type { Failure, News, Opening, Order, Report } from "./protocol.js";
import { startThread, type Thread } from "./thread.js";

/** A worker that is further behind than this is not asked to catch up. */
const MAX_LAG_NS = 200e6;
/** Speed is judged over this much of the page's time. */
const SAMPLE_NS = 3e9;
const MAX_STEP_NS = 10e9;
const EVENT_WORDS = 4;
const SERIAL_BYTES = 8192;

function joined<List extends Uint8Array | Uint32Array>(
  parts: List[],
  empty: (length: number) => List,
): List {
  const whole = empty(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts.splice(0)) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const errorOf = ({ message, ...rest }: Failure): Error =>
  Object.assign(new Error(message), rest, rest.line && { column: 1 });

/** @internal A machine in a worker. In a page, what it does comes a frame after it is asked for. */
export class Remote implements Machine {
  #thread: Thread;
  #opened!: NonNullable<News["opened"]>;
  #report: Report = {
    time: 0,
    nextWork: 0,
    isOver: false,
    failure: undefined,
    controls: [],
    readsSerial: false,
  };
  /** What the worker is to do next. */
  #order: Order = { until: 0, isStep: false, settings: [], serial: "" };
  #isBusy = true;
  #events: Uint32Array[] = [];
  #serial: Uint8Array[] = [];
  /** The page asks again at its next frame, and so needs no waking. */
  #isPolled = false;
  /** Something has come that the page has not collected, so there is work even at the end. */
  #hasNews = false;
  /** The page sees a run end only as it collects, so that it can tell that something has changed. */
  #hasEnded = false;
  #wake = (): void => {};
  #sample = { asked: 0, dropped: 0 };
  #speed = 1;

  /** In a page it gives a promise. It throws, or rejects, if the program cannot start. */
  static open(script: string, opening: Opening): Remote | Promise<Remote> {
    const remote = new Remote(script);
    const checked = (): Remote => {
      if (remote.#opened) return remote;
      remote.free();
      throw remote.failure();
    };
    remote.#thread.send(opening);
    if (!remote.#isBusy) return checked();
    return new Promise<void>((done) => remote.listen(done)).then(checked);
  }

  private constructor(script: string) {
    this.#thread = startThread(script, (news) => this.#hear(news));
  }

  #hear({ events, serial, opened, report, refusal }: News): void {
    if (events) this.#events.push(events);
    if (serial?.length) this.#serial = [...this.#serial.slice(-99), serial];
    this.#opened ??= opened as NonNullable<typeof opened>;
    const ending = refusal && {
      ...this.#report,
      nextWork: undefined,
      isOver: true,
      failure: refusal,
    };
    const last = report ?? ending;
    // One event only tells the time. If that woke the page, it would never rest.
    const told = ({ time: _, ...rest }: Report): string => JSON.stringify(rest);
    const hasChanged = last && (!this.#report.time || told(last) !== told(this.#report));
    const isNews = hasChanged || serial?.length || (events?.length ?? 0) > EVENT_WORDS;
    if (last) [this.#report, this.#isBusy] = [last, false];
    this.#hasNews ||= !!isNews;
    if (isNews && !this.#isPolled) this.#wake();
  }

  #pump(): void {
    const { until, isStep, settings, serial } = this.#order;
    const { time, failure } = this.#report;
    const isWanted = isStep || settings.length || serial || until > time;
    if (this.#isBusy || !isWanted || failure) return;
    const order = { ...this.#order, until: isStep ? time + MAX_STEP_NS : until };
    this.#order = { until, isStep: false, settings: [], serial: "" };
    this.#isBusy = true;
    this.#thread.send(order);
  }

  advance(ns: number): Uint32Array {
    const lag = this.#order.until - this.#report.time;
    const isBehind = lag > MAX_LAG_NS && !this.#report.isOver;
    if (!isBehind) this.#order.until = Math.max(this.#order.until, this.#report.time) + ns;
    // The start-up is asked for all at once, and says nothing of the speed.
    if (this.#report.time > this.startUpTime()) this.#measure(ns, isBehind);
    do this.#pump();
    while (!this.#isBusy && this.#order.until > this.#report.time && !this.#report.failure);
    return this.collect();
  }

  #measure(ns: number, isDropped: boolean): void {
    const { asked, dropped } = this.#sample;
    this.#sample = { asked: asked + ns, dropped: dropped + (isDropped ? ns : 0) };
    if (asked < SAMPLE_NS) return;
    this.#speed = 1 - dropped / asked;
    this.#sample = { asked: 0, dropped: 0 };
  }

  step(): Uint32Array {
    [this.#order.isStep, this.#isPolled] = [true, false];
    this.#pump();
    return this.collect();
  }

  collect(): Uint32Array {
    [this.#hasNews, this.#hasEnded] = [false, this.#report.isOver];
    return joined(this.#events, (length) => new Uint32Array(length));
  }

  listen(wake: () => void): void {
    this.#wake = wake;
  }

  due(): number | undefined {
    const [{ nextWork }, { until, settings, serial }] = [this.#report, this.#order];
    const isUrgent = this.#hasNews || (!this.#report.failure && (settings.length || serial));
    const due = isUrgent ? 0 : nextWork === undefined ? undefined : Math.max(nextWork - until, 0);
    this.#isPolled = due === 0;
    return due;
  }

  displayOptions(): DisplayOptions {
    return this.#opened.options;
  }

  startUpTime(): number {
    return this.#opened.startUp;
  }

  notes(): string[] {
    const slow = `This device runs it at about ${Math.max(Math.round(this.#speed * 10), 1) * 10}% of real time.`;
    return this.#speed < 0.9 ? [...this.#opened.notes, slow] : this.#opened.notes;
  }

  line(): number | undefined {
    return this.#hasEnded ? undefined : 0;
  }

  failure(): Error | undefined {
    return this.#report.failure && errorOf(this.#report.failure);
  }

  controls(): SketchControl[] {
    // Until the worker has heard of a setting, its reports would put a slider back.
    const set = new Map(this.#order.settings);
    return this.#report.controls.map((it) => ({ ...it, value: set.get(it.id) ?? it.value }));
  }

  /** A control may be set before the program has come to it. */
  setControl(id: string, value: number | string): void {
    if (
      id !== "shield.button" &&
      !/^(pin\.A?\d+|dht\.(temperature|humidity)|(ds18b20|core)\.temperature)$/.test(id)
    ) {
      throw new Error(`This program has no control "${id.slice(0, 40)}".`);
    }
    if (id !== "shield.button" && !Number.isFinite(Number(value)))
      throw new Error(`${id} takes a number.`);
    this.#order.settings.push([id, id === "shield.button" ? value : Number(value)]);
  }

  readsSerial(): boolean {
    return this.#report.readsSerial;
  }

  takeSerial(): Uint8Array {
    return joined(this.#serial, (length) => new Uint8Array(length));
  }

  sendSerial(text: string): void {
    if (this.#order.serial.length + text.length > SERIAL_BYTES)
      throw new Error("Over 8 KB would be unread.");
    this.#order.serial += text;
  }

  free(): void {
    this.#thread.stop();
  }
}
