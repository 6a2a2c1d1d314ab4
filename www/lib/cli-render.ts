import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { decodeFile, initSync, projectToLink } from "../generated/files.js";
import wasm from "../generated/files.wasm";
import { fields, refuse } from "./check.js";
import { Lcd } from "./dotglass.js";
import { toPng, toSvg } from "./image.js";
import { contentOf } from "./languages.js";
import { playFor } from "./program.js";
import type { Wanted } from "./setup.js";
import { Run } from "./sketch-engine.js";
import { starter } from "./wasm.js";

interface Options {
  output?: string;
  seconds?: string;
  module?: string;
  rom?: string;
  bus?: string;
  start?: string;
  timing?: string;
}

const MAX_FILE_BYTES = 16 * 1024 * 1024;
const LINK = /(^|#|%23)v\d+\./;
const start = starter(wasm, initSync);

/** The link and the program that a file or a link holds. */
function open(subject: string): Wanted {
  if (!existsSync(subject)) {
    if (LINK.test(subject)) return { link: subject };
    throw new Error(`There is no file ${subject}, and it is not a link.`);
  }
  const file = statSync(subject);
  if (file.isDirectory()) throw new Error(`${subject} is a folder.`);
  if (file.size > MAX_FILE_BYTES) throw new Error(`${subject} is over 16 MB.`);
  const bytes = readFileSync(subject);
  start();
  const content = contentOf(subject, decodeFile(bytes).text);
  return "project" in content ? { link: projectToLink(content.project) } : content;
}

function show(subject: string, given: Options): Lcd {
  const { seconds = "5", module, rom, bus, start, timing } = given;
  const ns = Number(seconds) * 1e9;
  if (!(ns >= 0 && ns <= 3600e9)) refuse(seconds, "seconds from 0 to 3600");
  const options = fields({ module, rom, bus, start, timing }, "options");
  const lcd = new Lcd();
  const { program, sketch } = lcd._setUp({ ...open(subject), options }, Run);
  if (sketch) program?.advance(ns);
  else if (program) playFor(program, ns);
  return lcd;
}

/** @internal Prints a screen, or writes it as an image. */
export function render(subject: string, options: Options): void {
  const { output } = options;
  const draw = { ".svg": toSvg, ".png": toPng }[extname(output ?? "").toLowerCase()];
  if (output !== undefined && !draw) refuse(output, "an output file that ends in .svg or .png");
  const lcd = show(subject, options);
  if (output && draw) writeFileSync(output, draw(lcd));
  else console.log(lcd.text().join("\n"));
  for (const { severity, code, message, line } of lcd.findings()) {
    console.error(`${severity} ${code}${line ? `, line ${line}` : ""}: ${message}`);
  }
}
