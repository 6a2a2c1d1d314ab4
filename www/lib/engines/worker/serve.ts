// A worker's side: it finds a program's display, and then runs the program as it is told to.

import { initSync, Rig } from "../../../generated/rig.js";
import wasm from "../../../generated/rig.wasm";
import type { Failure, News, Opening, Order, Report } from "../protocol.js";
import { Desk } from "./desk.js";

/** @internal What a program is connected to. */
export interface Bench {
  rig: Rig;
  desk: Desk;
  /** The display is still to be found, so nothing answers on its pins. */
  isTrial: boolean;
  /** Passes on what has happened so far, as the program may never give way again. True if it is to stop now. */
  publish(time: number): boolean;
}

/** @internal One run of a program, from power-on. Times are nanoseconds. */
export interface Board {
  readonly now: number;
  readonly isOver: boolean;
  readonly failure?: Failure | undefined;
  /** Columns and rows, if the program has said them. */
  readonly size?: [number, number] | undefined;
  /** Goes on until `time`, or a little further. It stops sooner if `publish` says so. */
  runTo(time: number): void;
  /** When there is next something to do, unless only an input could bring that. */
  nextWork(): number | undefined;
  /** A control has been set, or text typed. */
  notice(): void;
}

/** @internal */
export interface Engine {
  /** Throws if `source` is no program. */
  load(source: string): (bench: Bench) => Board;
  /** How a pin is named, from its number. */
  pins: string[];
  /** Whether a program that has no display is refused. */
  needsDisplay: boolean;
}

const SEARCH_NS = 6e9;
/** A search takes a while, so each waits for this many times the traffic that the last had. */
const SEARCH_GROWTH = 1.05;
/** After its first text, a program soon shows how many rows it uses. */
const SIZE_NS = 150e6;
const SLICE_NS = 20e6;
const REPORT_MS = 50;
const NO_DISPLAY =
  "No display was found: in its first 6 seconds, nothing on its pins or its I²C bus looked like an HD44780's start-up. If that comes later, give its pins.";

const tell = (news: News): void => (postMessage as (news: News) => void)(news);

function pinsOf(list: string, { pins }: Engine): Uint8Array {
  const numberOf = (name: string): number => {
    const number = /^\d+$/.test(name) ? Number(name) : pins.indexOf(name.toUpperCase());
    if (pins[number]) return number;
    throw new Error(
      `pins has "${name.slice(0, 20)}", and the board's pins are ${pins[0]} to ${pins.at(-1)}.`,
    );
  };
  return Uint8Array.from(list.split(/[\s,]+/).filter(Boolean), numberOf);
}

/** Runs the program until its text has shown where its display is. Returns when that text came. */
function listen(
  start: (bench: Bench) => Board,
  rig: Rig,
): { board: Board; textAt?: number | undefined } {
  let [heard, textAt]: [number, number | undefined] = [0, undefined];
  const search = (margin: number): boolean => {
    if (textAt === undefined && rig.traffic() > heard * margin)
      [heard, textAt] = [rig.traffic(), rig.firstText()];
    return textAt !== undefined;
  };
  let isStopped = false;
  const board = start({
    rig,
    desk: new Desk(),
    isTrial: true,
    publish: () => (isStopped = search(SEARCH_GROWTH)),
  });
  while (
    !board.isOver &&
    !isStopped &&
    board.now < (textAt === undefined ? SEARCH_NS : textAt + SIZE_NS)
  ) {
    board.runTo(board.now + SLICE_NS);
    search(SEARCH_GROWTH);
    tell({});
  }
  search(1);
  return { board, textAt };
}

function describe(rig: Rig, { pins }: Engine): string {
  const { address, bus } = rig.displayOptions();
  if (address)
    return `The display is on a ${bus} backpack at 0x${address.toString(16).toUpperCase()}.`;
  const leads = rig.leads().map(({ role, pin }) => `${role} ${pins[pin]}`);
  return `The display is on ${leads.join(", ")}.`;
}

/** Returns what carries out each order. */
function open({ source, pins: list }: Opening, engine: Engine): (order: Order) => void {
  initSync({ module: wasm });
  const [start, pins, rig, desk] = [
    engine.load(source),
    pinsOf(list, engine),
    new Rig(),
    new Desk(),
  ];
  tell({});
  const trial = pins.length ? undefined : listen(start, rig);
  const isFound = rig.attach(pins, ...(trial?.board.size ?? [0, 0]));
  if (!isFound && engine.needsDisplay) throw new Error(NO_DISPLAY);
  const taken = rig.leads().map(({ pin }) => engine.pins[pin] ?? "");

  let [traffic, isStepping] = [0, false];
  const publish = (time: number): boolean => {
    if (!isFound || rig.traffic() === traffic) return false;
    traffic = rig.traffic();
    tell({ events: rig.takeEvents(time), serial: desk.takePrinted() });
    return isStepping;
  };
  const board = start({ rig, desk, isTrial: false, publish });
  const report = (): Report => ({
    time: board.now,
    nextWork: board.nextWork(),
    isOver: board.isOver,
    failure: board.failure,
    controls: desk.controls(taken),
    readsSerial: desk.readsSerial,
  });
  const notes = isFound ? [describe(rig, engine)] : trial?.board.failure ? [] : [NO_DISPLAY];
  tell({
    opened: { options: rig.displayOptions(), startUp: trial?.textAt ?? 0, notes },
    report: report(),
  });

  return ({ until, isStep, settings, serial }) => {
    const [deadline, before] = [performance.now() + REPORT_MS, rig.traffic()];
    isStepping = isStep;
    desk.type(serial);
    if (serial) board.notice();
    for (const [id, value] of settings) {
      desk.set(id, value);
      board.notice();
    }
    const isDone = (): boolean =>
      isStep ? board.isOver || rig.traffic() !== before : performance.now() > deadline;
    while (board.now < until && !isDone()) {
      const slice = isStep ? SLICE_NS / 1000 : SLICE_NS;
      board.runTo(Math.min(until, Math.max(board.now + slice, board.nextWork() ?? until)));
      if (isStep && board.now % SLICE_NS < slice) tell({});
    }
    tell({ events: rig.takeEvents(board.now), serial: desk.takePrinted(), report: report() });
  };
}

/** @internal Makes this worker run `engine`. */
export function serve(engine: Engine): void {
  let obey: ((order: Order) => void) | undefined;
  globalThis.onmessage = ({ data }: MessageEvent) => {
    try {
      if (obey) obey(data);
      else obey = open(data, engine);
    } catch (error) {
      const { message } = error as Error;
      tell({ refusal: { message, reason: message } });
    }
  };
}
