// What is on the desk besides the display: buttons, sliders, lamps and the serial monitor.

import type { SketchControl } from "../../types.js";

const SERIAL_BYTES = 8192;

type Value = SketchControl["value"];

/** @internal */
export class Desk {
  /** Bytes that wait for the program to read them. */
  unread: number[] = [];
  readsSerial = false;
  #controls = new Map<string, SketchControl>();
  #settings = new Map<string, Value>();
  #printed: number[] = [];

  /** The value of an input, which gets a control the first time that it is read. */
  read(id: string, describe: () => Omit<SketchControl, "id">): Value {
    if (!this.#controls.has(id)) this.#controls.set(id, { id, ...describe() });
    const { value, min = 0, max = 1, type } = this.#controls.get(id) as SketchControl;
    const set = this.#settings.get(id) ?? value;
    return type === "shield" ? set : Math.min(Math.max(Number(set), min), max);
  }

  isPressed(name: string, label: string): boolean {
    const id = `pin.${name}`;
    const level = Number(this.read(id, () => ({ label, type: "button", value: 0 })));
    return level > (this.#controls.get(id)?.max ?? 1) / 2;
  }

  /** From 0 to 1023. */
  level(name: string, label: string): number {
    const slider = { type: "slider", value: 512, min: 0, max: 1023, step: 1, unit: "" } as const;
    return Number(this.read(`pin.${name}`, () => ({ label, ...slider })));
  }

  /** `duty` is from 0 to 255. */
  light(name: string, label: string, duty: number): void {
    this.#controls.set(`lamp.${name}`, { id: `lamp.${name}`, label, type: "lamp", value: duty });
  }

  set(id: string, value: Value): void {
    this.#settings.set(id, value);
  }

  /** All but those on the pins that are named. */
  controls(taken: string[]): SketchControl[] {
    const free = [...this.#controls.values()].filter(
      ({ id }) => !taken.includes(id.split(".")[1] ?? ""),
    );
    return free.map((it) => ({ ...it, value: this.#settings.get(it.id) ?? it.value }));
  }

  print(bytes: Iterable<number>): void {
    for (const byte of bytes) this.#printed.push(byte);
    if (this.#printed.length > 2 * SERIAL_BYTES) this.#printed = this.#printed.slice(-SERIAL_BYTES);
  }

  type(text: string): void {
    this.unread = [...this.unread, ...new TextEncoder().encode(text)].slice(0, SERIAL_BYTES);
  }

  takePrinted(): Uint8Array {
    return Uint8Array.from(this.#printed.splice(0));
  }
}
