import {
  exportArrays,
  exportProgram,
  type Found,
  findGlyphs,
  initSync,
} from "../generated/glyphs.js";
import wasm from "../generated/glyphs.wasm";
import { bytes, refuse, text, whole } from "./check.js";
import type { Lcd } from "./lcd.js";
import { starter } from "./wasm.js";

/** A custom character. */
export interface Glyph {
  /** Empty for none. */
  name: string;
  /** The code that shows it, 0 to 7. `null` when a file has more glyphs than slots. */
  slot: number | null;
  /** 8 rows, or 11 in the 5×10 font. Bit 4 is leftmost. */
  rows: number[];
}

/** A custom character to export. Missing rows are blank. */
export interface GlyphToExport {
  name?: string;
  /** Default: its position in the list. */
  slot?: number | null;
  rows: ArrayLike<number>;
  /** The frames of an animation that follow `rows`, at most 63. */
  laterFrames?: ArrayLike<number>[];
}

/** A language and library. */
export type Format =
  | "arduino"
  | "arduino-i2c"
  | "c"
  | "micropython"
  | "micropython-i2clcd"
  | "circuitpython"
  | "rplcd"
  | "rust"
  | "esphome"
  | "assembly"
  | "json"
  | "script";

export interface ExportOptions {
  /** How rows are written. Default `"binary"`. */
  notation?: "binary" | "hex" | "decimal";
  /** A display or its link. With it the result is a complete program that shows that screen. */
  screen?: Lcd | string;
  /** How long each frame of an animation shows. Default 400. */
  frameMs?: number;
}

const start = starter(wasm, initSync);
const MAX_BYTES = 1 << 20;

/**
 * Finds the custom characters in code of any common language, up to 1 MB. `notes` says what was
 * assumed. Throws a `SourceError`, with `line` and `column`, if there is none or one is unreadable.
 */
export function parseGlyphs(source: string | Uint8Array | ArrayBuffer): {
  glyphs: Glyph[];
  notes: string[];
} {
  const { glyphs, notes } = _findGlyphs(source);
  const sure = glyphs.filter(({ doubt }) => doubt === null);
  return { glyphs: sure.map(({ name, rows, slot }) => ({ name, rows, slot })), notes };
}

/** @internal With what may be other data too, for the playground to ask about. */
export function _findGlyphs(source: string | Uint8Array | ArrayBuffer): Found {
  const file =
    source instanceof Uint8Array || source instanceof ArrayBuffer
      ? new Uint8Array(source)
      : new TextEncoder().encode(text(source, "bytes, or the code").slice(0, MAX_BYTES + 1));
  start();
  return findGlyphs(file.subarray(0, MAX_BYTES + 1));
}

function dots(rows: unknown, height?: number): number[] {
  if (typeof rows !== "object") refuse(rows, "an array of rows");
  const given = bytes(rows);
  const all = new Uint8Array(height ?? (given.length > 8 ? 11 : 8));
  whole(given.length, all.length, "a count of rows");
  all.set(given.map((row) => whole(row, 31, "a row")));
  return [...all];
}

/** Code for up to 1024 glyphs: their arrays, or with `options.screen` a complete program. */
export function exportGlyphs(
  glyphs: GlyphToExport[],
  format: Format,
  options: ExportOptions = {},
): string {
  if (!Array.isArray(glyphs)) refuse(glyphs, "an array of glyphs");
  const { notation = "binary", screen, frameMs = 400 } = options;
  const link = typeof screen === "object" ? screen?.toLink?.() : screen;
  if (screen !== undefined && typeof link !== "string") refuse(screen, "an Lcd or a link");
  whole(glyphs.length, link ? 8 : 1024, "a count of glyphs");
  const checked = glyphs.flatMap((glyph, index) => {
    const rows = dots(glyph?.rows);
    const { name = "", laterFrames = [] } = glyph;
    const slot = glyph.slot ?? (link && (rows.length > 8 ? 2 * index : index));
    text(name, "a name");
    const place = slot === undefined ? slot : whole(slot, 7, "a slot");
    whole(laterFrames.length, 63, "a count of later frames");
    const later = [...laterFrames].map((frame) => dots(frame, rows.length));
    return { name, slot: place, rows, laterFrames: later };
  });
  text(format, "a format");
  text(notation, "a notation");
  whole(frameMs, 60_000, "frameMs");
  start();
  return link === undefined
    ? exportArrays(checked, format, notation)
    : exportProgram(checked, format, notation, link, frameMs);
}
