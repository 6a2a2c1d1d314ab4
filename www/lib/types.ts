/** A generic size, or one of the five modules drawn from their datasheets. */
export type ModuleName =
  | "8x1"
  | "8x2"
  | "16x1"
  | "16x1-linear"
  | "16x2"
  | "16x4"
  | "20x2"
  | "20x4"
  | "24x2"
  | "40x2"
  | "40x4"
  | "LC1621"
  | "RGB1602"
  | "DEM16226"
  | "TSM1602A"
  | "TC1604A";

/** Parallel wires, or an I²C backpack. */
export type BusName =
  "8-bit" | "4-bit" | "pcf8574" | "pcf8574-lcm1602" | "pcf8574-mjkdz" | "mcp23008";

/** What is fixed when a display is made. */
export interface LcdOptions {
  /** Default `"16x2"`. */
  module?: ModuleName;
  /** The character ROM. Default `"A00"`. */
  rom?: "A00" | "A02" | "cyrillic";
  /** `"ready"` (default): initialised, cleared and on. `"power-on"`: as reset leaves it. */
  start?: "ready" | "power-on";
  /** `"relaxed"` (default): never busy. `"strict"`: datasheet times; writes while busy are lost. */
  timing?: "relaxed" | "strict";
  /** Default `"8-bit"`. */
  bus?: BusName;
  /** Picks the bus timing table. Default `"5V"`. */
  supply?: "5V" | "3.3V";
  /** In kHz, 190 to 350. Default 270. */
  oscillator?: number;
  /** The backpack's I²C address. Default: the one that it is sold with. */
  address?: number;
}

/** The options in force, and the size. `address` is 0 without a backpack. */
export interface LcdInfo extends Required<LcdOptions> {
  columns: number;
  rows: number;
}

/** A pin's level. */
export type Level = 0 | 1 | boolean;

/** Levels to hold. Omitted pins keep theirs. */
export interface Pins {
  rs?: Level;
  rw?: Level;
  e?: Level;
  /** The second enable of a 40×4. */
  e2?: Level;
  /** DB7..DB0. */
  data?: number;
}

/** The registers of the selected controller, and the bench around it. */
export interface Status {
  /** The address counter, AC. */
  address: number;
  /** The memory that AC points into. */
  ram: "ddram" | "cgram";
  on: boolean;
  cursor: boolean;
  blink: boolean;
  busy: boolean;
  /** I/D: AC counts up. */
  increment: boolean;
  /** S: each write shifts the display. */
  autoShift: boolean;
  /** Places that the display has shifted left, 0 to 79. */
  shift: number;
  width: 4 | 8;
  lines: 1 | 2;
  font: "5x8" | "5x10";
  backlight: boolean;
  /** VDD−VO in volts. */
  contrast: number;
  /** The virtual clock in nanoseconds. */
  time: number;
}

/** Something wrong with the program that drives the display. */
export interface Finding {
  /** A fixed name, such as `"write-while-busy"`. */
  code: string;
  /** `"error"`: real hardware loses or garbles data. `"warning"`: legal but suspect. */
  severity: "error" | "warning" | "note";
  /** What a real display would do, why, and the fix. */
  message: string;
  /** How often it happened. */
  count: number;
  /** The `index` of the transfer that first caused it. */
  transfer?: number;
  /** That transfer's time in nanoseconds. */
  time?: number;
  /** Its line in the script or sketch. */
  line?: number;
  /** The file that has that line, for a sketch that was given as files. */
  file?: string;
  /** What else went wrong because of it, and goes away with it. */
  consequences?: Finding[];
}

/** One byte to or from a controller. */
export interface Transfer {
  /** From 0. */
  index: number;
  /** Nanoseconds. */
  time: number;
  /** The line of the script or sketch, or 0. */
  line: number;
  /** The file that has that line, for a sketch that was given as files. */
  file?: string;
  /** 1 for the bottom half of a 40×4, else 0. */
  controller: number;
  kind: "command" | "data" | "read-status" | "read-data";
  value: number;
  /** The controller was busy and ignored it. */
  lost: boolean;
  /** What it did, in words. */
  description: string;
}

/** What is thrown for a mistake in a script, sketch or glyph file. Both count from 1. */
export interface SourceError extends Error {
  line: number;
  column: number;
  /** The file that has that line, for a sketch that was given as files. */
  file?: string;
}

/** Something on a sketch's board that a person can work or watch. */
export interface SketchControl {
  /** Such as `"dht.temperature"` or `"pin.A0"`. */
  id: string;
  /** The sketch's own name for the part or pin, if it has one. */
  label: string;
  value: number | string;
  /** The last four are outputs. */
  type:
    | "slider"
    | "button"
    | "keypad"
    | "shield"
    | "knob"
    | "clock"
    | "remote"
    | "text"
    | "lamp"
    | "light"
    | "servo"
    | "buzzer";
  /** A slider's range. */
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  /** A keypad's rows. */
  keys?: string[][];
}
