// The file that an element loads when its `src` is a project.

import { projectToLink as convert, initSync } from "../generated/files.js";
import wasm from "../generated/files.wasm";
import { starter } from "./wasm.js";

const start = starter(wasm, initSync);

/** @internal A link to what an element plays of a project. */
export function projectToLink(text: string): string {
  start();
  return convert(text);
}
