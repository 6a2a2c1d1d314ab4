// The file that an element loads when it meets a sketch.

import { initSync, isProgramFile, joinFiles, locate, Uno } from "../generated/sketch.js";
import wasm from "../generated/sketch.wasm";
import type { Machine } from "./engines/machine.js";
import { Run } from "./engines/run.js";
import { starter } from "./wasm.js";

const start = starter(wasm, initSync);

/** @internal */
export function open(source: string): Run<Uno & Machine> {
  start();
  return new Run(new Uno(source) as Uno & Machine);
}

/** @internal The one text that holds `files`, and the way back from its lines. */
export function join(
  files: Record<string, string>,
  main = "sketch.ino",
): { text: string; locate(line: number): { file: string; line: number } } {
  start();
  const text = joinFiles(Object.keys(files), Object.values(files), main);
  return { text, locate: (line) => locate(text, line) };
}

/** @internal Whether a program can have a file of this name. */
export function isFile(name: string): boolean {
  start();
  return isProgramFile(name);
}
