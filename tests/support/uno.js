// Firmware compiled by avr-gcc, on an Uno simulated by avr8js.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as avr from "avr8js";
import { attachParallel } from "../../dist/lib/avr8js.js";
import { read, scratch } from "./files.js";

const ARDUINO = "/usr/share/arduino/hardware/arduino/avr";
const CORE = `${ARDUINO}/cores/arduino`;
const WIRE = `${ARDUINO}/libraries/Wire/src`;
const FLAGS = ["-mmcu=atmega328p", "-Os", "-DF_CPU=16000000L"];
// Signed overflow is undefined in C. The interpreter wraps, and -fwrapv asks the same of GCC.
const ARDUINO_FLAGS = `-w -fwrapv -fpermissive -std=gnu++11 -fno-exceptions -fno-threadsafe-statics
  -ffunction-sections -Wl,--gc-sections -DDECIMAL_DIG=17 -I${CORE} -I${WIRE} -I${ARDUINO}/variants/standard`.split(
  /\s+/,
);
const cwd = scratch();
let core;

/** The flash image of one source file. */
export function compile(name, source, flags = ["-Wall", "-Werror"]) {
  writeFileSync(join(cwd, name), source);
  execFileSync("avr-gcc", [...FLAGS, name, ...flags, "-o", "out.elf"], { cwd });
  execFileSync("avr-objcopy", ["-O", "binary", "-R", ".eeprom", "out.elf", "out.bin"], { cwd });
  return readFileSync(join(cwd, "out.bin"));
}

function wire() {
  const paths = [`${WIRE}/Wire.cpp`, `${WIRE}/utility/twi.c`];
  execFileSync("avr-gcc", [...FLAGS, ...ARDUINO_FLAGS, "-c", ...paths], { cwd, stdio: "pipe" });
  return ["Wire.o", "twi.o"];
}

/** What was compiled last, as Intel HEX. */
export function lastHex() {
  execFileSync("avr-objcopy", ["-O", "ihex", "-R", ".eeprom", "out.elf", "out.hex"], { cwd });
  return readFileSync(join(cwd, "out.hex"), "utf8");
}

/** The flash image of a sketch, with Arduino's own core. `others` are its headers and .cpp files. */
export function compileSketch(source, others = {}) {
  if (!core) {
    const wanted =
      /^(main|wiring|wiring_digital|wiring_analog|WInterrupts|hooks|abi|new|Print|Stream|WString|WMath|HardwareSerial0?)\.c(pp)?$/;
    const files = readdirSync(CORE).filter((name) => wanted.test(name));
    const paths = files.map((name) => join(CORE, name));
    execFileSync("avr-gcc", [...FLAGS, ...ARDUINO_FLAGS, "-c", ...paths], { cwd, stdio: "pipe" });
    core = files.map((name) => name.replace(/\..*/, ".o"));
  }
  for (const [name, text] of Object.entries(others)) writeFileSync(join(cwd, name), text);
  return compile("sketch.cpp", `#include <Arduino.h>\n${source}`, [
    ...Object.keys(others).filter((name) => name.endsWith(".cpp")),
    ...ARDUINO_FLAGS,
    ...core,
    ...(others["LiquidCrystal.h"] ? ["-I.", ...wire()] : []),
    "-lm",
  ]);
}

/** A sketch for LiquidCrystal or LiquidCrystal_I2C, as Intel HEX. */
export function hexOfSketch(source) {
  const header = read("tests/cases/firmware/LiquidCrystal.h");
  compileSketch(source, { "LiquidCrystal.h": header, "LiquidCrystal_I2C.h": header });
  return lastHex();
}

export class Uno {
  serial = "";

  constructor(image) {
    const flash = new Uint8Array(32768);
    flash.set(image);
    this.cpu = new avr.CPU(new Uint16Array(flash.buffer));
    this.b = new avr.AVRIOPort(this.cpu, avr.portBConfig);
    this.c = new avr.AVRIOPort(this.cpu, avr.portCConfig);
    this.d = new avr.AVRIOPort(this.cpu, avr.portDConfig);
    this.twi = new avr.AVRTWI(this.cpu, avr.twiConfig, 16e6);
    this.timer = new avr.AVRTimer(this.cpu, avr.timer0Config);
    new avr.AVRUSART(this.cpu, avr.usart0Config, 16e6).onByteTransmit = (byte) => {
      this.serial += String.fromCharCode(byte);
    };
  }

  /** The port and bit of an Arduino pin. */
  pin(number) {
    if (number < 8) return [this.d, number];
    return number < 14 ? [this.b, number - 8] : [this.c, number - 14];
  }

  /** RS on 12, E on 11, and D4 to D7 on 5, 4, 3 and 2, as in Arduino's examples. */
  wire(lcd, more = {}) {
    const data = [5, 4, 3, 2].map((bit) => [this.d, bit]);
    return attachParallel(lcd, { cpu: this.cpu, rs: [this.b, 4], e: [this.b, 3], data, ...more });
  }

  run(ms, isDone = () => false) {
    for (const end = this.cpu.cycles + ms * 16000; this.cpu.cycles < end && !isDone(); ) {
      avr.avrInstruction(this.cpu);
      this.cpu.tick();
    }
  }
}
