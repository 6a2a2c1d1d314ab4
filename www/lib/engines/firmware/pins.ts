// An Uno's pins: the display on them, and a button, slider or lamp for each that the firmware uses.

import * as avr from "avr8js";
import type { Bench } from "../worker/serve.js";
import { testedBits } from "./reads.js";

const FIRST_ANALOG = 14;
const SHIELD: Record<string, number> = { right: 0, up: 144, down: 329, left: 504, select: 741 };
const EIMSK = 0x3d;

/** @internal By their numbers. */
export const PIN_NAMES: string[] = Array.from({ length: 20 }, (_, pin) =>
  pin < FIRST_ANALOG ? `${pin}` : `A${pin - FIRST_ANALOG}`,
);
const labelOf = (name: string): string => (name.startsWith("A") ? name : `Pin ${name}`);

interface Port {
  gpio: avr.AVRIOPort;
  firstPin: number;
  width: number;
  /** What is driven, or on an input the pull-up. */
  levels: number;
  /** The bits that have a button. */
  buttons: number;
  /** In a trial, the bits that have been outputs. They may be data lines, and read as not busy. */
  turned: number;
}

/** @internal */
export class Pins {
  #cpu: avr.CPU;
  #bench: Bench;
  #now: () => number;
  #ports: Port[];
  /** The bits of the display's pins, by their numbers. */
  #display: number;

  constructor(cpu: avr.CPU, bench: Bench, now: () => number) {
    [this.#cpu, this.#bench, this.#now] = [cpu, bench, now];
    const leads = bench.rig.leads();
    this.#display = leads.reduce((all, { pin }) => all | (1 << pin), 0);
    const layout = [
      [avr.portDConfig, 0, 8],
      [avr.portBConfig, 8, 6],
      [avr.portCConfig, FIRST_ANALOG, 6],
    ] as const;
    this.#ports = layout.map(([config, firstPin, width]) => {
      const port = {
        gpio: new avr.AVRIOPort(cpu, config),
        firstPin,
        width,
        levels: 0,
        buttons: 0,
        turned: 0,
      };
      port.gpio.addListener((levels) => this.#changed(port, levels));
      cpu.readHooks[config.PIN] = (address) => {
        this.#read(port);
        return cpu.data[address] ?? 0;
      };
      return port;
    });
    const isOn = (role: string, pin: number): boolean =>
      leads.some((it) => it.role === role && it.pin === pin);
    this.#attachAdc(isOn("RS", 8) && isOn("E", 9));
  }

  #outputs({ gpio }: Port): number {
    return this.#cpu.data[gpio.portConfig.DDR] ?? 0;
  }

  #changed(port: Port, levels: number): void {
    port.levels = levels & ((1 << port.width) - 1);
    if (this.#bench.isTrial) port.turned |= this.#outputs(port);
    let all = 0;
    for (const it of this.#ports) all |= it.levels << it.firstPin;
    this.#bench.rig.setLevels(this.#now(), all);
    this.#settle(port);
  }

  /** A button pulls its pin away from where it rests: down with a pull-up, and otherwise up. */
  #settle(port: Port, driven?: number): void {
    const inputs = ~this.#outputs(port);
    for (let bit = 0; bit < port.width; bit++) {
      if (!((inputs >> bit) & 1)) continue;
      const [pin, rests] = [port.firstPin + bit, !!(((port.levels & ~port.turned) >> bit) & 1)];
      const name = PIN_NAMES[pin] ?? "";
      const isPressed =
        !!((port.buttons >> bit) & 1) && this.#bench.desk.isPressed(name, labelOf(name));
      const isDriven = driven !== undefined && (this.#display >> pin) & 1;
      port.gpio.setPin(bit, isDriven ? !!((driven >> pin) & 1) : rests !== isPressed);
    }
  }

  #read(port: Port): void {
    // Where the instructions do not tell, a pull-up shows that a pin has a button.
    const hasNew = this.#addButtons(port, testedBits(this.#cpu) ?? port.levels);
    const readsDisplay = (this.#display >> port.firstPin) & ~this.#outputs(port) & 255;
    if (hasNew || readsDisplay) this.#settle(port, this.#bench.rig.readLevels(this.#now()));
  }

  #addButtons(port: Port, bits: number): boolean {
    const added = bits & ~this.#outputs(port) & ~(this.#display >> port.firstPin) & ~port.buttons;
    port.buttons |= added;
    return added !== 0;
  }

  #attachAdc(isShield: boolean): void {
    const [adc, { desk }] = [new avr.AVRADC(this.#cpu, avr.adcConfig), this.#bench];
    const convert = adc.onADCRead;
    const button = () => ({ label: "Buttons", type: "shield", value: "" }) as const;
    adc.onADCRead = (input) => {
      if (input.type === avr.ADCMuxInputType.SingleEnded) {
        const name = `A${input.channel}`;
        const level =
          isShield && name === "A0"
            ? (SHIELD[desk.read("shield.button", button)] ?? 1023)
            : desk.level(name, name);
        adc.channelValues[input.channel] = ((level + 0.5) / 1024) * adc.referenceVoltage;
      }
      convert(input);
    };
  }

  /** Brings the buttons and lamps up to date. A pin that raises an interrupt has a button too. */
  refresh(): void {
    const { data } = this.#cpu;
    for (const port of this.#ports) {
      const external = port.firstPin === 0 ? (data[EIMSK] ?? 0) << 2 : 0;
      this.#addButtons(port, external | (data[port.gpio.portConfig.pinChange?.PCMSK ?? 0] ?? 0));
      this.#settle(port);
      for (const [bit, name] of PIN_NAMES.slice(
        port.firstPin,
        port.firstPin + port.width,
      ).entries()) {
        if ((this.#outputs(port) >> bit) & 1)
          this.#bench.desk.light(name, labelOf(name), 255 * ((port.levels >> bit) & 1));
      }
    }
  }
}
