// The one way from a link, options and a program to a display, for the API, the element and the
// command line.

import { type Core, decodeFile, initSync, Setup, type Source } from "../generated/display.js";
import wasm from "../generated/display.wasm";
import type { Run } from "./engines/run.js";
import type { Program } from "./program.js";
import { starter } from "./wasm.js";

const start = starter(wasm, initSync);

/** Until its engine has loaded, a program's display is as the power leaves it. */
const WAITING_FOR_ENGINE = { start: "power-on", timing: "strict" };

/** @internal Starts a program on its engine, unless that is not to be had yet. */
export type Opener = (
  source: { language: Exclude<Source["language"], "script">; text: string },
  pins?: string,
) => Run | undefined;

/** @internal */
export interface Wanted {
  link?: string | undefined;
  /** `LcdOptions`, which override the link's and the sketch's. */
  options?: Record<string, unknown>;
  /** A program in place of the link's. */
  source?: Source | undefined;
  /** Where a sketch's controls start, as in `dht.temperature=30; pin.A0=100`. */
  values?: string | undefined;
  /** The display's pins in LiquidCrystal's order, for firmware or Python. */
  pins?: string | undefined;
  /** The reader has changed the sketch, which may have lost some of those controls. */
  isEdited?: boolean;
}

/** @internal */
export interface Ready {
  core: Core;
  source?: Source;
  /** Missing without a source, and for a program without its engine. */
  program?: Program;
  run?: Run;
}

/** @internal A file's text, whatever its encoding. */
export function decode(bytes: Uint8Array): string {
  start();
  return decodeFile(bytes).text;
}

function open(link: string | undefined): Setup {
  start();
  return new Setup(link);
}

function build(setup: Setup, options: Record<string, unknown> = {}): Core {
  try {
    for (const [name, value] of Object.entries(options)) {
      if (value !== undefined) setup.setOption(name, String(value));
    }
    return setup.build();
  } catch (error) {
    // Made anew, as wasm's frames would crowd the caller out of the ten that V8 keeps.
    throw new Error((error as Error).message);
  }
}

/** @internal A display as the link has it, with no program started. */
export function setUpStill({ link, options }: Omit<Wanted, "source">): Core {
  return build(open(link), options);
}

/** @internal A display with its program at the first line. Throws if any of it is wrong. */
export function setUpProgram(wanted: Wanted, opener: Opener): Ready {
  const setup = open(wanted.link);
  const source = wanted.source ?? setup.linkedProgram();
  if (!source) return { core: build(setup, wanted.options) };
  const { language, text } = source;
  if (language === "script") {
    const core = build(setup, wanted.options);
    core.restart();
    return { core, source, program: script(core, text) };
  }
  const run = opener({ language, text }, wanted.pins);
  try {
    run?.setValues(wanted.values ?? "", !wanted.isEdited);
    if (wanted.options?.module) run?.machine.trustModule?.();
    // Only with the program's bus is it known whether an address makes sense.
    const options = run
      ? { ...run.lcdOptions(setup.moduleName()), ...wanted.options }
      : { ...WAITING_FOR_ENGINE, ...wanted.options, address: undefined };
    const core = build(setup, options);
    core.restart();
    const address = core.backpackAddress();
    if (address !== undefined) run?.machine.placeBackpack?.(address);
    return run ? { core, source, run, program: run.driving(core) } : { core, source };
  } catch (error) {
    run?.stop();
    throw error;
  }
}

function script(core: Core, text: string): Program {
  core.loadScript(text);
  return {
    advance: (ns) => core.advanceScript(ns),
    step: () => core.stepScript(),
    due: () => core.scriptDue(),
    line: () => core.scriptLine(),
  };
}
