import { initSync, Replay } from "../generated/capture.js";
import wasm from "../generated/capture.wasm";
import { fields, level, refuse, text } from "./check.js";
import { Lcd } from "./dotglass.js";
import type { LcdOptions } from "./types.js";
import { starter } from "./wasm.js";

/** A pin of the display or its backpack. */
export type CapturePin =
  "RS" | "RW" | "E" | "E2" | `DB${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}` | "SDA" | "SCL";

/** The display, and corrections to what is guessed. `timing` is `"strict"` by default. */
export interface CaptureOptions extends LcdOptions {
  /** The name of the channel on a pin, or `null` for none. Other pins keep their guess. */
  pins?: { [pin in CapturePin]?: string | null };
  /** Whether the first pulse is the second half of a byte. */
  midByte?: boolean;
}

export interface CaptureResult {
  /** The display as the capture leaves it, with its findings. */
  lcd: Lcd;
  /** What was assumed. */
  notes: string[];
}

const MAX_BYTES = 64 * 1024 * 1024;
const start = starter(wasm, initSync);

function bytesOf(file: unknown): Uint8Array {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  return file instanceof ArrayBuffer
    ? new Uint8Array(file)
    : refuse(file, "a capture's bytes or text");
}

/** Replays a VCD, a CSV or a sigrok session of up to 64 MB. Throws if it cannot, with the cause. */
export function readCapture(
  file: Uint8Array | ArrayBuffer | string,
  options: CaptureOptions = {},
): CaptureResult {
  const { pins = {}, midByte, address, bus, ...display } = fields(options, "options");
  const bytes = bytesOf(file);
  if (bytes.length > MAX_BYTES) throw new Error("This file is over 64 MB. Export a shorter part.");
  start();
  const replay = new Replay(bytes);
  try {
    for (const [pin, channel] of Object.entries(fields(pins, "pins"))) {
      replay.connect(pin, channel === null ? undefined : text(channel, "a channel's name"));
    }
    for (const [name, value] of Object.entries({ address, bus, ...display })) {
      if (value !== undefined) replay.setOption(name, String(value));
    }
    if (midByte !== undefined) replay.setMidByte(level(midByte, "midByte"));
    const lcd = new Lcd({ ...display, ...replay.displayOptions() } as LcdOptions);
    lcd._write().applyEvents(replay.events());
    return { lcd, notes: replay.notes() };
  } finally {
    replay.free();
  }
}
