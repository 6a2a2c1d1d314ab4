/** @internal A program that is being played. Times are nanoseconds. */
export interface Program {
  /** Throws what has stopped a sketch, as `step` does. */
  advance(ns: number): void;
  /** Runs one line. */
  step(): void;
  /** Takes what a worker has sent, with no time passing. */
  collect?(): void;
  /** The time until there is more to do, unless nothing more will happen by itself. */
  due(): number | undefined;
  /** The line that comes next, or 0 if that is not known, unless it has ended. */
  line(): number | undefined;
}

/** @internal How long a program runs for a poster, for paper and for the command line. */
export const SETTLE_NS = 5e9;
const SLICE_NS = 1e9;

/** @internal Plays all of `ns`. A script takes only so many steps in one call. */
export function playFor(program: Program, ns: number): void {
  for (let left = ns; ; left = Math.max(0, left - SLICE_NS)) {
    program.advance(Math.min(left, SLICE_NS));
    if (left === 0 || program.due() === undefined) return;
  }
}
