/** @internal A script or sketch that is being played. Times are nanoseconds. */
export interface Program {
  /** Throws what has stopped a sketch, as `step` does. */
  advance(ns: number): void;
  /** Runs one line. */
  step(): void;
  /** The time until there is more to do, unless nothing more will happen by itself. */
  due(): number | undefined;
  /** The line that comes next, unless it has ended. */
  line(): number | undefined;
}
