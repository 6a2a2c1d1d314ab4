// Reads people's files. The playground loads it with the first of them.

import { type Capture, CaptureReader, initSync } from "../generated/files.js";
import wasm from "../generated/files.wasm";

export { decodeFile } from "../generated/files.js";

initSync({ module: wasm });

/** Reads a part at a time, and lets the page paint in between. */
export async function readCapture(
  bytes: Uint8Array,
  progress: (part: number) => void,
): Promise<Capture> {
  const reader = new CaptureReader(bytes);
  for (let part = reader.readSome(); part !== undefined; part = reader.readSome()) {
    progress(part);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return reader.finish();
}
