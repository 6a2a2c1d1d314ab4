// These describe only what is used of avr8js, so the package does not depend on it.

import { refuse } from "./check.js";
import type { Lcd } from "./lcd.js";

/** avr8js's `CPU`. */
export interface Cpu {
  cycles: number;
  addClockEvent(callback: () => void, cycles: number): unknown;
  clearClockEvent(callback: () => void): unknown;
  reset?(): void;
  readHooks?: Record<number, ((address: number) => number) | undefined>;
  data?: Uint8Array;
}

/** avr8js's `AVRIOPort`. */
export interface Port {
  addListener(listener: () => void): void;
  removeListener(listener: () => void): void;
  pinState(index: number): number;
  setPin(index: number, value: boolean): void;
  readonly portConfig?: { PIN: number };
}

/** avr8js's `TWIEventHandler`. */
export interface TwiHandler {
  start(repeated: boolean): void;
  stop(): void;
  connectToSlave(address: number, write: boolean): void;
  writeByte(value: number): void;
  readByte(ack: boolean): void;
}

/** avr8js's `AVRTWI`. */
export interface Twi {
  eventHandler: TwiHandler;
  readonly sclFrequency: number;
  completeConnect(ack: boolean): void;
  completeWrite(ack: boolean): void;
  completeRead(value: number): void;
}

/** A port and one of its bits. */
export type Pin = readonly [port: Port, bit: number];

export interface Clock {
  cpu: Cpu;
  /** In hertz. Default 16,000,000. */
  frequency?: number;
}

export interface ParallelWiring extends Clock {
  rs: Pin;
  /** Left out where R/W is tied to ground. */
  rw?: Pin;
  e: Pin;
  /** For the lower half of a 40×4. */
  e2?: Pin;
  /** DB4 to DB7, or DB0 to DB7. */
  data: readonly Pin[];
}

export interface I2cWiring extends Clock {
  twi: Twi;
}

/** avr8js's `PinState.High` and `PinState.InputPullUp`. */
const HIGH_STATES = [1, 3];
/** How often a quiet display is told the time, so that its cursor blinks. */
const TICKS_A_SECOND = 50;
/** Eight bits and the acknowledgement. */
const BITS_A_BYTE = 9;

const resetListeners = new WeakMap<Cpu, Set<() => void>>();

/** What to call after each reset of `cpu`. avr8js has no hook for that, so `reset` is wrapped. */
function afterReset(cpu: Cpu): Set<() => void> {
  const known = resetListeners.get(cpu);
  if (known) return known;
  const listeners = new Set<() => void>();
  const reset = cpu.reset?.bind(cpu);
  cpu.reset = () => {
    reset?.();
    for (const listener of listeners) listener();
  };
  resetListeners.set(cpu, listeners);
  return listeners;
}

/** Keeps the display's clock with the CPU's. */
function follow(lcd: Lcd, { cpu, frequency = 16e6 }: Clock) {
  if (typeof cpu?.cycles !== "number") refuse(cpu, "avr8js's CPU as cpu");
  if (!(frequency >= 1e3 && frequency <= 1e9)) refuse(frequency, "a frequency in hertz");
  const now = (): number => Math.floor((cpu.cycles * 1e9) / frequency);
  let last = now();
  const sync = (): void => {
    lcd.advance(Math.max(0, now() - last));
    last = now();
  };
  const tick = (): void => {
    sync();
    cpu.addClockEvent(tick, Math.ceil(frequency / TICKS_A_SECOND));
  };
  tick();
  // A reset drops every clock event.
  afterReset(cpu).add(tick);
  const stop = (): void => {
    afterReset(cpu).delete(tick);
    cpu.clearClockEvent(tick);
  };
  return { sync, frequency, stop };
}

/** Calls `listener` whenever the firmware reads `port`'s pins. */
function onRead({ readHooks, data }: Cpu, { portConfig }: Port, listener: () => void): void {
  if (!readHooks || !data || !portConfig) return;
  const earlier = readHooks[portConfig.PIN];
  readHooks[portConfig.PIN] = (address) => {
    listener();
    return earlier?.(address) ?? data[address] ?? 0;
  };
}

/** Wires `lcd` to GPIO pins, both ways. Returns a function that takes it off again. */
export function attachParallel(lcd: Lcd, wiring: ParallelWiring): () => void {
  const { rs, rw, e, e2, data } = wiring;
  if (data?.length !== 4 && data?.length !== 8) refuse(data?.length, "4 or 8 pins as data");
  const pins = [rs, e, ...data, ...[rw, e2].filter((pin) => pin !== undefined)];
  for (const pin of pins) {
    if (!pin?.[0]?.pinState || (pin[1] & 7) !== pin[1]) refuse(pin, "a pin as [port, 0 to 7]");
  }
  const clock = follow(lcd, wiring);
  const lowest = 8 - data.length;
  const isHigh = (pin?: Pin): boolean => !!pin && HIGH_STATES.includes(pin[0].pinState(pin[1]));
  const changed = (): void => {
    clock.sync();
    const byte = data.reduce((all, pin, at) => all | (+isHigh(pin) << (lowest + at)), 0);
    lcd.setPins({ rs: isHigh(rs), rw: isHigh(rw), e: isHigh(e), e2: isHigh(e2), data: byte });
    const driven = lcd._core.drivenPins() ?? byte;
    for (const [at, [port, bit]] of data.entries())
      port.setPin(bit, !!((driven >> (lowest + at)) & 1));
  };
  const ports = new Set(pins.map(([port]) => port));
  for (const port of ports) port.addListener(changed);
  let isAttached = true;
  const sampled = (): void => {
    if (!isAttached || !isHigh(rw)) return;
    clock.sync();
    lcd.readPins();
  };
  for (const port of new Set(data.map(([port]) => port))) onRead(wiring.cpu, port, sampled);
  return () => {
    isAttached = false;
    clock.stop();
    for (const port of ports) port.removeListener(changed);
  };
}

/**
 * Puts `lcd`'s backpack on the TWI bus. Other addresses go to the handler that was there before.
 * Returns a function that takes it off again.
 */
export function attachI2c(lcd: Lcd, wiring: I2cWiring): () => void {
  const { cpu, twi } = wiring;
  if (!twi?.eventHandler) refuse(twi, "avr8js's AVRTWI as twi");
  if (lcd.info().bus.endsWith("bit"))
    refuse(lcd.info().bus, "a display with a backpack as its bus");
  const clock = follow(lcd, wiring);
  const others = twi.eventHandler;
  let isAttached = true;
  let isAddressed = false;
  // avr8js would finish a byte at once, and the display needs the time that it really takes.
  const afterByte = (finish: () => void): void => {
    const cycles = Math.ceil((BITS_A_BYTE * clock.frequency) / twi.sclFrequency);
    cpu.addClockEvent(() => {
      clock.sync();
      finish();
    }, cycles);
  };
  const handler: TwiHandler = {
    start: (repeated) => others.start(repeated),
    stop() {
      if (isAttached) lcd.i2cStop();
      others.stop();
    },
    connectToSlave(address, write) {
      isAddressed = isAttached && lcd.i2cStart(address);
      if (isAddressed) afterByte(() => twi.completeConnect(true));
      else others.connectToSlave(address, write);
    },
    writeByte(value) {
      if (!isAddressed) return others.writeByte(value);
      afterByte(() => {
        lcd.i2cWrite(value);
        twi.completeWrite(true);
      });
    },
    readByte(ack) {
      if (isAddressed) afterByte(() => twi.completeRead(lcd.i2cRead()));
      else others.readByte(ack);
    },
  };
  twi.eventHandler = handler;
  return () => {
    clock.stop();
    isAttached = false;
    isAddressed = false;
    // A handler that came later passes its traffic to this one, which from now on only passes it on.
    if (twi.eventHandler === handler) twi.eventHandler = others;
  };
}
