#!/usr/bin/env node
import { parseArgs } from "node:util";
import { render } from "./cli-render.js";
import { serve } from "./cli-serve.js";

const HELP = `Usage:
  dotglass [--port 8080]          Serve the playground on this computer
  dotglass render FILE-OR-LINK    Print the screen of a program, a capture, a project or a link
  dotglass render FOLDER          The same for a sketch, or Python, of several files

Options of render:
  -o, --output FILE   Write an .svg or a .png instead
  --json              Print the screen, findings and notes as JSON
  --check             Exit with 1 if there is an error or a warning
  --seconds N         How long a program runs first (default 5, at most 3600)
  --module NAME       Such as 20x4
  --rom NAME          A00, A02 or cyrillic
  --bus NAME          8-bit, 4-bit, or a backpack such as pcf8574
  --start NAME        ready or power-on
  --timing NAME       relaxed or strict
  --address N         The backpack's, such as 0x27
  --pins LIST         A capture's channels, such as RS=D0,E=D1, or for firmware
                      or Python the display's pins, such as 12,11,5,4,3,2

Findings go to standard error.`;

const WORD = { type: "string" } as const;
const OPTIONS = {
  help: { type: "boolean", short: "h" },
  output: { ...WORD, short: "o" },
  json: { type: "boolean" },
  check: { type: "boolean" },
  port: WORD,
  seconds: WORD,
  module: WORD,
  rom: WORD,
  bus: WORD,
  start: WORD,
  timing: WORD,
  address: WORD,
  pins: WORD,
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, subject, ...extra] = positionals;
  if (values.help) console.log(HELP);
  else if (command === undefined) await serve(values.port);
  else if (command === "render" && subject !== undefined && !extra.length) render(subject, values);
  else throw new Error(`Expected no command, or render and one file or link.\n\n${HELP}`);
}

main().catch((error: Error) => {
  console.error(`dotglass: ${error.message}`);
  process.exitCode = 1;
});
