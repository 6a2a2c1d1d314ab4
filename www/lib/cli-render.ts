import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { decode, initSync, project_link } from "../generated/files.js";
import { packed } from "../generated/files-wasm.js";
import { refuse } from "./check.js";
import { Lcd } from "./dotglass.js";
import { toPng, toSvg } from "./image.js";
import { starter } from "./packed.js";
import type { Source } from "./program.js";
import { Run } from "./sketch-engine.js";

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
const SLICE_NS = 1e9;

/** The link and the program that a file or a link holds. */
function open(subject: string): { link?: string; source?: Source } {
  if (!existsSync(subject)) {
    if (LINK.test(subject)) return { link: subject };
    throw new Error(`There is no file ${subject}, and it is not a link.`);
  }
  const file = statSync(subject);
  if (file.isDirectory()) throw new Error(`${subject} is a folder.`);
  if (file.size > MAX_FILE_BYTES) throw new Error(`${subject} is over 16 MB.`);
  const bytes = readFileSync(subject);
  starter(packed, initSync)();
  const [text = ""] = decode(bytes);
  const start = text.trimStart();
  if (start.startsWith("{")) return { link: project_link(bytes) };
  if (/^(\w+:\/\/|#?v\d+\.)/.test(start)) return { link: text };
  const isSketch = /^\.(ino|pde|cpp)$/i.test(extname(subject)) || /^\s*void\s+setup\b/m.test(text);
  return { source: { isSketch, text } };
}

function show(subject: string, given: Options): Lcd {
  const { seconds = "5", module, rom, bus, start, timing } = given;
  const ns = Number(seconds) * 1e9;
  if (!(ns >= 0 && ns <= 3600e9)) refuse(seconds, "seconds from 0 to 3600");
  const { link, source: written } = open(subject);
  const lcd = link === undefined ? new Lcd() : Lcd.fromLink(link);
  const core = lcd._core;
  const source = written ?? (core.program() as Source | undefined);
  const run = source?.isSketch ? new Run(source.text) : undefined;
  const options = [
    ...(run?.optionPairs(lcd.info().module) ?? []),
    ...Object.entries({ module, rom, bus, start, timing }),
  ];
  for (const [name, value] of options) if (value !== undefined) core.configure(name, value);
  core.begin(link === undefined);
  if (!source) return lcd;
  core.restart();
  if (run) run.drive(core, ns);
  else {
    core.load(source.text);
    for (let left = ns; core.play(Math.min(left, SLICE_NS)) >= 0 && left > 0; ) {
      left = Math.max(0, left - SLICE_NS);
    }
  }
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
