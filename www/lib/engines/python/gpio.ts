// A board's pins, as `machine.Pin`, `ADC` and `PWM` use them.

import type { Bench } from "../worker/serve.js";

/** @internal An ESP32 has the most. */
export const PIN_NAMES: string[] = Array.from({ length: 49 }, (_, pin) => `${pin}`);

const [FALLING, RISING] = [4, 8];

interface Pin {
  isOutput: boolean;
  pullsUp: boolean;
  /** From 0 to 255. */
  duty: number;
  /** The edges that its handler waits for, and the level that it last had. */
  edges: number;
  wasHigh: boolean;
}

const labelOf = (number: number): string => `Pin ${number}`;

/** @internal */
export class Gpio {
  #bench: Bench;
  #pins = new Map<number, Pin>();
  #levels = 0;

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  #pin(number: number): Pin {
    if (!PIN_NAMES[number]) throw new Error(`There is no pin ${number}.`);
    const pin = this.#pins.get(number) ?? {
      isOutput: false,
      pullsUp: false,
      duty: 0,
      edges: 0,
      wasHigh: false,
    };
    this.#pins.set(number, pin);
    return pin;
  }

  change(number: number, change: Partial<Pin>, now: number): void {
    const pin = this.#pin(number);
    const isDriving = (): number => +(pin.isOutput && pin.duty > 127);
    const before = isDriving();
    Object.assign(pin, change);
    this.#levels += (isDriving() - before) * 2 ** number;
    this.#bench.rig.setLevels(now, this.#levels);
    if (pin.isOutput) this.#bench.desk.light(`${number}`, labelOf(number), pin.duty);
  }

  /** A button pulls its pin away from where it rests: down with a pull-up, and otherwise up. */
  read(number: number, now: number): boolean {
    const [pin, { rig, desk }] = [this.#pin(number), this.#bench];
    if (pin.isOutput) return pin.duty > 127;
    const driven = rig.readLevels(now);
    if (driven !== undefined) return Math.floor(driven / 2 ** number) % 2 === 1;
    return pin.pullsUp !== desk.isPressed(`${number}`, labelOf(number));
  }

  /** From 0 to 1023. */
  level(number: number): number {
    this.#pin(number);
    return this.#bench.desk.level(`${number}`, labelOf(number));
  }

  watch(number: number, edges: number, now: number): void {
    Object.assign(this.#pin(number), { edges, wasHigh: this.read(number, now) });
  }

  get isWatched(): boolean {
    return [...this.#pins.values()].some(({ edges }) => edges);
  }

  /** The pins that have had an edge that their handlers wait for. */
  takeEdges(now: number): number[] {
    return [...this.#pins].flatMap(([number, pin]) => {
      if (!pin.edges || this.read(number, now) === pin.wasHigh) return [];
      pin.wasHigh = !pin.wasHigh;
      return pin.edges & (pin.wasHigh ? RISING : FALLING) ? [number] : [];
    });
  }
}
