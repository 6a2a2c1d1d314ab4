// MicroPython, with the modules of a board and the LCD drivers that tutorials import.

import { type ProgramFile, splitFiles } from "../../../generated/rig.js";
import type { Failure } from "../protocol.js";
import { serve } from "../worker/serve.js";
import boot from "./boot.py";
import { PIN_NAMES } from "./gpio.js";
import _board from "./modules/_board.py";
import asyncio from "./modules/asyncio.py";
import dht from "./modules/dht.py";
import ds18x20 from "./modules/ds18x20.py";
import gpio_lcd from "./modules/gpio_lcd.py";
import i2c_lcd from "./modules/i2c_lcd.py";
import lcd_api from "./modules/lcd_api.py";
import machine from "./modules/machine.py";
import onewire from "./modules/onewire.py";
import time from "./modules/time.py";
import { Pico } from "./pico.js";

const MAIN = "main.py";
const MAX_CHARACTERS = 256 * 1024;
const MODULES = {
  _board,
  asyncio,
  dht,
  ds18x20,
  gpio_lcd,
  // Our drivers keep to our own base, even where the program brings one.
  _lcd_api: lcd_api,
  lcd_api: "from _lcd_api import LcdApi",
  machine,
  onewire,
  time,
  i2c_lcd,
  pico_i2c_lcd: i2c_lcd,
  machine_i2c_lcd: i2c_lcd,
  esp8266_i2c_lcd: i2c_lcd,
  esp32_gpio_lcd: gpio_lcd,
  uasyncio: "from asyncio import *",
};
const ADVICE: [RegExp, string][] = [
  [/no module named/, " Add it as a file, if it is your own. There is no network here."],
  [/^MemoryError/, " A program has 256 MB, and gets none back while it runs."],
];

/** Points at the innermost line that is the program's own. */
function explain(traceback: string, files: ProgramFile[]): Failure {
  const last = traceback
    .trim()
    .replace(/^Traceback.*\n(?: {2}File .*\n)*/, "")
    .slice(0, 300);
  const advice = ADVICE.find(([cause]) => cause.test(last))?.[1];
  const reason = advice ? `${last}.${advice}` : last;
  for (const [, name, within] of [
    ...traceback.matchAll(/File "\/?(.+?)", line (\d+)/g),
  ].reverse()) {
    const file = files.find((it) => it.name === name);
    if (!file) continue;
    const place = files.length > 1 ? `${name}, line` : "Line";
    return {
      message: `${place} ${within}: ${reason}`,
      reason,
      line: file.linesBefore + Number(within),
    };
  }
  return { message: reason, reason };
}

serve({
  pins: PIN_NAMES,
  needsDisplay: false,
  load(source) {
    if (source.length > MAX_CHARACTERS) throw new Error("A Python program can be 256 KB at most.");
    const files = splitFiles(source, MAIN);
    // A blog's listing is often indented with non-breaking spaces.
    const plain = (text: string): string => text.replace(/^\uFEFF/, "").replaceAll("\u00a0", " ");
    const own = files.map(({ name, text }) => [`/${name}`, plain(text)]);
    const provided = Object.entries(MODULES).map(([name, text]) => [`/rom/${name}.py`, text]);
    const main = files.find(({ name }) => name === MAIN) ?? files[0];
    const all = { main: main?.name, files: Object.fromEntries([...provided, ...own]) };
    // JSON's strings are Python's too, so the program's text stays text.
    const code = `GIVEN = ${JSON.stringify(all)}\n${boot}`;
    return (bench) => new Pico(code, (traceback) => explain(traceback, files), bench);
  },
});
