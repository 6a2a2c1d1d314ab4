// The one way from a link, options and a program to a display, for the API, the element and the
// command line.

import { type Core, decodeFile, initSync, Setup, type Source } from "../generated/display.js";
import wasm from "../generated/display.wasm";
import type { Program } from "./program.js";
import type { Run } from "./sketch-run.js";
import { starter } from "./wasm.js";

const start = starter(wasm, initSync);

/** Until its engine has loaded, a sketch's display is as the power leaves it. */
const WAITING_FOR_SKETCH = { start: "power-on", timing: "strict" };

/** @internal */
export interface Wanted {
  link?: string | undefined;
  /** `LcdOptions`, which override the link's and the sketch's. */
  options?: Record<string, unknown>;
  /** A program in place of the link's. */
  source?: Source | undefined;
  /** Where a sketch's controls start, as in `dht.temperature=30; pin.A0=100`. */
  values?: string | undefined;
  /** The reader has changed the sketch, which may have lost some of those controls. */
  isEdited?: boolean;
}

/** @internal */
export interface Ready {
  core: Core;
  source?: Source;
  /** Missing without a source, and for a sketch without its engine. */
  program?: Program;
  sketch?: Run;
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
export function setUpProgram(wanted: Wanted, Engine: typeof Run | undefined): Ready {
  const setup = open(wanted.link);
  const source = wanted.source ?? setup.linkedProgram();
  if (!source) return { core: build(setup, wanted.options) };
  const sketch = source.language === "sketch" && Engine ? new Engine(source.text) : undefined;
  let options = wanted.options;
  sketch?.setValues(wanted.values ?? "", !wanted.isEdited);
  if (options?.module) sketch?.uno.trustModule();
  if (sketch) options = { ...sketch.lcdOptions(setup.moduleName()), ...options };
  // Only with the sketch's bus is it known whether an address makes sense.
  else if (source.language === "sketch") {
    options = { ...WAITING_FOR_SKETCH, ...options, address: undefined };
  }
  const core = build(setup, options);
  core.restart();
  const address = core.backpackAddress();
  if (address !== undefined) sketch?.uno.placeBackpack(address);
  if (source.language === "script") return { core, source, program: script(core, source.text) };
  return sketch ? { core, source, sketch, program: sketch.driving(core) } : { core, source };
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
