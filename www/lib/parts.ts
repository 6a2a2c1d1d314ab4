// The files beside the script that an element loads when it first needs them.

import type { Editor } from "./code-editor.js";
import type { Engine } from "./engines/run.js";

/** @internal */
export interface Parts {
  "sketch-engine": Engine;
  "firmware-engine": Engine;
  "python-engine": Engine;
  "code-editor": { Editor: typeof Editor };
  "project-reader": { projectToLink(text: string): string };
}

/** @internal How a module and a classic script each get them. */
export type Loader = <Name extends keyof Parts>(name: Name) => Promise<Parts[Name]>;

const PURPOSES: Record<keyof Parts, string> = {
  "sketch-engine": "run sketches",
  "firmware-engine": "run firmware",
  "python-engine": "run MicroPython",
  "code-editor": "edit listings",
  "project-reader": "open project files",
};

let loader: Loader;
let ending: string;
/** @internal Those that have arrived. */
export const loaded: Partial<Parts> = {};

/** @internal `fileEnding` is what follows each part's name. */
export function setLoader(load: Loader, fileEnding: string): void {
  [loader, ending] = [load, fileEnding];
}

/** @internal */
export async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  const part = await loader(name).catch(() => {
    throw new Error(`To ${PURPOSES[name]}, put ${name}${ending} beside dotglass${ending}.`);
  });
  loaded[name] = part;
  return part;
}
