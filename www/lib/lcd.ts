import type { Core } from "../generated/display.js";
import { byte, bytes, fields, level, nanoseconds, refuse, text, whole } from "./check.js";
import { type Opener, type Ready, setUpProgram, setUpStill, type Wanted } from "./setup.js";
import type { Finding, LcdInfo, LcdOptions, Pins, Status, Transfer } from "./types.js";

const QUEUE_BYTES = 4096;

/**
 * An HD44780 character display. Bad input throws an `Error` that names it, and changes nothing.
 */
export class Lcd {
  #core: Core;
  /** Single data bytes wait here until something could tell, as a call into wasm costs more. */
  #queue: Uint8Array | undefined;
  #queued = 0;
  /** @internal Each is called once, at the next write. */
  _watchers: Set<() => void> | undefined;
  /** @internal A program keeps this display's clock, so an element must not. */
  _clocked = false;
  /** @internal Says which of a sketch's files a line is in. */
  _locate: ((line: number) => { file: string; line: number }) | undefined;
  #inTransaction = false;
  #acknowledged = true;

  constructor(options: LcdOptions = {}) {
    this.#core = setUpStill({ options: fields(options, "options") });
  }

  /** Opens the text after `#`, or a whole URL. Throws if the link is damaged or too new. */
  static fromLink(link: string): Lcd {
    const lcd = new Lcd();
    lcd._replace(setUpStill({ link: text(link, "a link") }));
    return lcd;
  }

  /** The whole display as the text that goes after `#`. */
  toLink(): string {
    return this._core.toLink();
  }

  /** Writes an instruction as one whole transfer, whatever DL says. */
  command(value: number): void {
    this._write().writeCommand(byte(value));
  }

  /** Writes data bytes, each as one whole transfer. */
  data(value: number | ArrayLike<number>): void {
    if (typeof value === "number") {
      byte(value);
      if (this._watchers || this.#queued === QUEUE_BYTES) this._write();
      this.#queue ??= new Uint8Array(QUEUE_BYTES);
      this.#queue[this.#queued++] = value;
    } else this._write().writeData(bytes(value));
  }

  /** Reads the busy flag (bit 7) and the address counter. */
  readStatus(): number {
    return this._core.readStatus();
  }

  /** Reads a data byte and moves the address counter on. */
  readData(): number {
    return this._write().readData();
  }

  /** Chooses the controllers of a 40×4 that bytes go to. Other modules ignore it. */
  select(controller: "top" | "bottom" | "both"): void {
    this._write().selectController(text(controller, "a controller"));
  }

  /** Holds new levels. When E falls, the levels held just before are latched. */
  setPins(pins: Pins): void {
    for (const name in fields(pins, "pins")) {
      if (!/^(rs|rw|e2?|data)$/.test(name)) refuse(name, "a pin: rs, rw, e, e2 or data");
    }
    const given = (pin: "rs" | "rw" | "e" | "e2"): boolean | undefined =>
      pins[pin] === undefined ? undefined : level(pins[pin], pin);
    const data = pins.data === undefined ? undefined : byte(pins.data);
    this._write().setPins(given("rs"), given("rw"), given("e"), given("e2"), data);
  }

  /** DB7..DB0 while the display drives them, else `null`. */
  readPins(): number | null {
    return this._core.samplePins() ?? null;
  }

  /** Begins an I²C transaction. Returns whether the backpack answers at `address`. */
  i2cStart(address: number): boolean {
    this.#acknowledged = this._write().i2cStart(whole(address, 127, "an I²C address"));
    this.#inTransaction = true;
    return this.#acknowledged;
  }

  /** Ends the transaction. */
  i2cStop(): void {
    this.#inTransaction = false;
  }

  /** Writes to the backpack. Outside `i2cStart` and `i2cStop`, a call is a whole transaction. */
  i2cWrite(value: number | ArrayLike<number>): void {
    const all = bytes(value);
    if (this.#reachBackpack()) for (const one of all) this._write().i2cWrite(one);
  }

  /** Reads the backpack's pins, or an MCP23008's register. */
  i2cRead(): number {
    return this.#reachBackpack() ? this._core.i2cRead() : 255;
  }

  #reachBackpack(): boolean {
    if (this.#inTransaction) return this.#acknowledged;
    const address = this._core.backpackAddress();
    if (address !== undefined) return this._core.i2cStart(address);
    throw new Error("This display has no backpack. Use a bus such as pcf8574.");
  }

  /** Lets `ns` nanoseconds pass. From then on, an element leaves this display's clock to you. */
  advance(ns: number): void {
    this._write().advance(nanoseconds(ns));
    this._clocked = true;
  }

  /** Clears the display and goes to the first cell. */
  clear(): void {
    this._write().clear();
  }

  /** Moves the cursor. Both count from 0. */
  setCursor(column: number, row: number): void {
    this._write().setCursor(whole(column, 79, "a column"), whole(row, 3, "a row"));
  }

  /** Defines a custom character from its rows, bit 4 leftmost. The cursor stays where it was. */
  createChar(slot: number, rows: ArrayLike<number>): void {
    if (typeof rows !== "object") refuse(rows, "an array of rows");
    const dots = bytes(rows);
    whole(dots.length, 16, "a count of rows");
    this._write().createChar(whole(slot, 7, "a slot"), dots);
  }

  /**
   * Writes text through the ROM's Unicode map. `\n` goes to the next row, and `\x00` to `\x07`
   * are the custom characters. Returns the characters that the ROM lacks, which show as `?`.
   */
  print(value: string): string[] {
    return this._write().print(text(value, "text"));
  }

  /** Runs a bus script to its end at once. A script with an error runs none of its steps. */
  run(script: string): void {
    this._write().runScript(text(script, "a script"));
  }

  /** Turns the backlight on or off. */
  setBacklight(on: boolean): void {
    this._write().setBacklight(level(on ?? null, "the backlight"));
  }

  /** Sets VDD−VO, from 0 to 7 volts. About 4.6 is right. */
  setContrast(volts: number): void {
    if (typeof volts !== "number") refuse(volts, "volts as a number");
    this._write().setContrast(volts.toFixed(3));
  }

  /** Each row as a person would read the glass. A custom character reads as `▯`. */
  text(): string[] {
    return this._core.text();
  }

  /** The DDRAM code at each position, even with the display off. */
  codes(): number[][] {
    const { columns, rows } = this.info();
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => this._core.codeAt(column, row)),
    );
  }

  /** The dot rows lit in a cell now, cursor included. Bit 4 is leftmost. */
  cell(column: number, row: number): number[] {
    return [...this._core.dotsAt(whole(column, 79, "a column"), whole(row, 3, "a row"))];
  }

  /** A copy of the selected controller's 80 bytes. With two lines, the second starts at 40. */
  ddram(): Uint8Array {
    return this._core.ddram();
  }

  /** A copy of the selected controller's 64 bytes of custom characters. */
  cgram(): Uint8Array {
    return this._core.cgram();
  }

  /** The registers. */
  status(): Status {
    return this._core.status();
  }

  /** The options in force, with the columns and rows. */
  info(): LcdInfo {
    return this._core.info() as LcdInfo;
  }

  /** What is wrong with the program so far, errors first. */
  findings(): Finding[] {
    const place = (it: Finding): Finding => ({
      ...this.#placed(it),
      ...(it.consequences && { consequences: it.consequences.map(place) }),
    });
    return this._core.findings().map(place);
  }

  /** Forgets the findings of past transfers. */
  clearFindings(): void {
    this._write().clearFindings();
  }

  /** Starts a new trace of the last `capacity` transfers, at most 1,000,000. 0 turns it off. */
  setTrace(capacity: number): void {
    this._core.startTrace(whole(capacity, 1_000_000, "a capacity"));
  }

  /** The traced transfers, oldest first. */
  trace(): Transfer[] {
    const transfers = this._core.trace();
    return this._locate ? transfers.map((it) => this.#placed(it)) : transfers;
  }

  #placed<Placed extends { line?: number }>(it: Placed): Placed {
    return this._locate && it.line ? { ...it, ...this._locate(it.line) } : it;
  }

  /** @internal The core, with every write so far carried out. */
  get _core(): Core {
    if (this.#queue && this.#queued) this.#core.writeData(this.#queue.subarray(0, this.#queued));
    this.#queued = 0;
    return this.#core;
  }

  /** @internal The core, for a change that elements must show. */
  _write(): Core {
    const watchers = this._watchers;
    if (watchers) {
      this._watchers = undefined;
      for (const watcher of watchers) watcher();
    }
    return this._core;
  }

  /** @internal Takes on the display that a program needs, and gives that program. */
  _setUp(wanted: Wanted, opener: Opener): Ready {
    const ready = setUpProgram(wanted, opener);
    this._replace(ready.core);
    ready.run?.further.showOn((use) => use(Lcd));
    return ready;
  }

  /** @internal */
  _replace(core: Core): void {
    this._write().free();
    this.#core = core;
    this._clocked = false;
  }
}
