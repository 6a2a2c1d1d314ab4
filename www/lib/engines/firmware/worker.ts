// An ATmega328P at 16 MHz, on avr8js.

import * as avr from "avr8js";
import { type Bench, type Board, serve } from "../worker/serve.js";
import { flashOf } from "./hex.js";
import { PIN_NAMES, Pins } from "./pins.js";

const HERTZ = 16e6;
const CYCLE_NS = 1e9 / HERTZ;
/** An Uno's fuses hold it in reset for this long after the power comes. */
const START_UP_NS = 65e6;
const SRAM_BYTES = 2048;
const EEPROM_BYTES = 1024;
/** Eight bits and the acknowledgement. */
const I2C_BITS = 9;

class Uno implements Board {
  readonly isOver = false;
  #cpu: avr.CPU;
  #bench: Bench;
  #pins: Pins;
  #usart: avr.AVRUSART;

  constructor(flash: Uint16Array, bench: Bench) {
    const cpu = new avr.CPU(flash, SRAM_BYTES);
    [this.#cpu, this.#bench] = [cpu, bench];
    this.#pins = new Pins(cpu, bench, () => this.now);
    for (const timer of [avr.timer0Config, avr.timer1Config, avr.timer2Config])
      new avr.AVRTimer(cpu, timer);
    new avr.AVREEPROM(cpu, new avr.EEPROMMemoryBackend(EEPROM_BYTES));
    new avr.AVRSPI(cpu, avr.spiConfig, HERTZ);
    new avr.AVRWatchdog(cpu, avr.watchdogConfig, new avr.AVRClock(cpu, HERTZ, avr.clockConfig));
    this.#usart = new avr.AVRUSART(cpu, avr.usart0Config, HERTZ);
    this.#usart.onByteTransmit = (byte) => bench.desk.print([byte]);
    this.#usart.onRxComplete = () => this.#receive();
    this.#attachBus(new avr.AVRTWI(cpu, avr.twiConfig, HERTZ));
  }

  get now(): number {
    return START_UP_NS + this.#cpu.cycles * CYCLE_NS;
  }

  #attachBus(twi: avr.AVRTWI): void {
    const { rig } = this.#bench;
    // avr8js would finish a byte at once, and the display needs the time that it really takes.
    const afterByte = (finish: () => void): void =>
      void this.#cpu.addClockEvent(finish, Math.ceil((I2C_BITS * HERTZ) / twi.sclFrequency));
    let isAnswered = false;
    twi.eventHandler = {
      start: () => twi.completeStart(),
      stop: () => twi.completeStop(),
      connectToSlave: (address) =>
        afterByte(() => {
          isAnswered = rig.i2cStart(address, false);
          twi.completeConnect(isAnswered);
        }),
      writeByte: (byte) =>
        afterByte(() => {
          if (isAnswered) rig.i2cWrite(this.now, byte);
          twi.completeWrite(isAnswered);
        }),
      readByte: () => afterByte(() => twi.completeRead(isAnswered ? rig.i2cRead(this.now) : 255)),
    };
  }

  #receive(): void {
    const { unread } = this.#bench.desk;
    if (unread[0] !== undefined && this.#usart.rxEnable && this.#usart.writeByte(unread[0]))
      unread.shift();
  }

  runTo(time: number): void {
    const [cpu, end] = [this.#cpu, (time - START_UP_NS) / CYCLE_NS];
    while (cpu.cycles < end) {
      avr.avrInstruction(cpu);
      cpu.tick();
    }
    this.notice();
  }

  nextWork(): number {
    return this.now;
  }

  notice(): void {
    this.#bench.desk.readsSerial ||= this.#usart.rxEnable;
    this.#pins.refresh();
    this.#receive();
  }
}

serve({
  pins: PIN_NAMES,
  needsDisplay: true,
  load(source) {
    const flash = flashOf(source);
    return (bench) => new Uno(flash, bench);
  },
});
