import type { Core } from "../generated/core.js";
import { makeCore } from "./lcd.js";

/** @internal */
export interface Source {
  isSketch: boolean;
  text: string;
}

/** @internal A script or sketch that is being played. */
export interface Program {
  /** Plays for `ns`, or one step if that is negative. Returns the time until more is due, or -1. */
  play(ns: number): number;
  /** The line that comes next, or 0. */
  line(): number;
  free?(): void;
}

/** @internal What an element needs of the file that runs sketches. */
export interface SketchEngine {
  compile(source: string): {
    /** The options that suit the sketch, keeping `module` if it has the right size. */
    options(module: string): [string, string][];
    attach(core: Core, panel: HTMLElement, wake: () => void): Program;
  };
}

/** @internal */
export interface Built {
  core: Core;
  source?: Source | undefined;
  /** Starts the program. Missing while a sketch waits for its engine. */
  start?: (panel: HTMLElement, wake: () => void) => Program;
}

/** @internal A display for these attributes and this program. Throws if any of it is wrong. */
export function build(
  link: string | undefined,
  options: [string, string][],
  source: Source | undefined,
  engine: SketchEngine | undefined,
): Built {
  // Only with a sketch's bus is it known whether an address makes sense.
  const early = source?.isSketch ? options.filter(([name]) => name !== "address") : options;
  const core = makeCore(link, early);
  source ??= core.program() as Source | undefined;
  if (!source) return { core };
  let start: Built["start"];
  if (!source.isSketch) {
    core.load(source.text);
    start = () => ({ play: (ns) => core.play(ns), line: () => core.line() });
  } else {
    const sketch = engine?.compile(source.text);
    const all: typeof options = sketch
      ? [...sketch.options(core.options().module), ...options]
      : [["start", "power-on"], ["timing", "strict"], ...early];
    for (const [name, value] of all) core.configure(name, value);
    core.begin(link === undefined);
    start = sketch && ((panel, wake) => sketch.attach(core, panel, wake));
  }
  core.restart();
  return { core, source, ...(start && { start }) };
}
