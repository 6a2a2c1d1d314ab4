// Reads people's files. The playground loads it with the first of them.

import { CaptureReader, decode as decodeText, initSync } from "../generated/files.js";
import { packed } from "../generated/files-wasm.js";
import { starter } from "../lib/packed.js";

export interface Decoded {
  text: string;
  /** What to tell the person, if the encoding was a guess. */
  note: string;
}

export interface Capture {
  channels: string[];
  changes: BigUint64Array;
  notes: string[];
}

starter(packed, initSync)();

export function decode(bytes: Uint8Array): Decoded {
  const [text = "", note = ""] = decodeText(bytes);
  return { text, note };
}

/** Reads a part at a time, and lets the page paint in between. */
export async function readCapture(
  bytes: Uint8Array,
  progress: (part: number) => void,
): Promise<Capture> {
  const reader = new CaptureReader(bytes);
  for (let part = reader.read_some(); part !== undefined; part = reader.read_some()) {
    progress(part);
    await new Promise((resolve) => setTimeout(resolve));
  }
  const capture = reader.finish();
  const { channels, changes, notes } = capture;
  capture.free();
  return { channels, changes, notes };
}
