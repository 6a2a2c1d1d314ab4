// What a driver put on the wires: a list of `{ ns, pins }` or `{ ns, address, bytes }`, where `ns`
// is the time since the one before, and for the first since the power came.

import { Lcd } from "../../dist/lib/dotglass.js";

const I2C_BYTE_NS = 90_000;
/** A board takes this long to start its program. */
const BOOT_NS = 60e6;

export class Recorder {
  traffic = [];
  now = BOOT_NS;
  #last = 0;
  #pins = { rs: 0, e: 0, data: 0 };

  wait(ns) {
    this.now += ns;
  }

  /** `line` is "rs", "e", or the number of a data line. */
  pin(line, level, ns) {
    const data = this.#pins.data & ~(1 << line);
    const change = typeof line === "number" ? { data: data | (level << line) } : { [line]: +level };
    this.#pins = { ...this.#pins, ...change };
    this.#add(ns, { pins: this.#pins });
  }

  i2c(address, bytes) {
    this.#add((bytes.length + 1) * I2C_BYTE_NS, { address, bytes });
  }

  #add(ns, what) {
    this.now += ns;
    this.traffic.push({ ns: this.now - this.#last, ...what });
    this.#last = this.now;
  }
}

export function send(lcd, { ns, pins, address, bytes }) {
  lcd.advance(ns);
  if (pins) return lcd.setPins(pins);
  if (lcd.i2cStart(address)) for (const byte of bytes) lcd.i2cWrite(byte);
  lcd.i2cStop();
}

export const powered = (options) => new Lcd({ ...options, start: "power-on", timing: "strict" });

/** A display that has had all of `traffic`, and then a second of quiet. */
export function replay(traffic, options) {
  const lcd = powered(options);
  for (const item of traffic) send(lcd, item);
  lcd.advance(1e9);
  return lcd;
}
