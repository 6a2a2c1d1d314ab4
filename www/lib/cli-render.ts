import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { decodeFile, initSync, isCapture, projectToLink } from "../generated/files.js";
import wasm from "../generated/files.wasm";
import { readCapture } from "./capture.js";
import { fields, refuse } from "./check.js";
import { readFolder } from "./cli-folder.js";
import { Lcd } from "./dotglass.js";
import { toPng, toSvg } from "./image.js";
import { contentOf } from "./languages.js";
import { openNow } from "./node-engines.js";
import { playFor } from "./program.js";
import type { Wanted } from "./setup.js";
import { join } from "./sketch-engine.js";
import type { Finding } from "./types.js";
import { starter } from "./wasm.js";

interface Options {
  output?: string;
  json?: boolean;
  check?: boolean;
  seconds?: string;
  module?: string;
  rom?: string;
  bus?: string;
  start?: string;
  timing?: string;
  address?: string;
  pins?: string;
}

const MAX_FILE_BYTES = 16 * 1024 * 1024;
const MAX_CAPTURE_BYTES = 64 * 1024 * 1024;
/** Enough of a file to tell its kind by. */
const HEAD_BYTES = 256 * 1024;
const LINK = /(^|#|%23)v\d+\./;
const start = starter(wasm, initSync);

function decode(bytes: Uint8Array): string {
  start();
  return decodeFile(bytes).text;
}

/** The link and the program, or the capture, that a file, a folder or a link holds. */
function open(subject: string): (Wanted & Pick<Lcd, "_locate">) | Wanted | { capture: Uint8Array } {
  if (!existsSync(subject)) {
    if (LINK.test(subject)) return { link: subject };
    throw new Error(`There is no file ${subject}, and it is not a link.`);
  }
  const file = statSync(subject);
  if (file.isDirectory()) {
    const { language, files } = readFolder(subject, decode);
    const { text, locate } = join(files, language === "python" ? "main.py" : undefined);
    return { source: { language, text }, _locate: locate };
  }
  if (file.size > MAX_CAPTURE_BYTES)
    throw new Error(`${subject} is over 16 MB, and over the 64 MB that a capture can be.`);
  const bytes = readFileSync(subject);
  start();
  if (isCapture(subject, bytes.subarray(0, HEAD_BYTES))) return { capture: bytes };
  if (file.size > MAX_FILE_BYTES) throw new Error(`${subject} is over 16 MB.`);
  const content = contentOf(subject, decode(bytes));
  return "project" in content ? { link: projectToLink(content.project) } : content;
}

/** Reads `RS=D0,E=D1`. A pin with nothing after its sign has no channel. */
function pinsOf(list: string | undefined): Record<string, string | null> {
  const pairs = list?.split(",").map((pair) => {
    const [, pin, channel] =
      /^(.+?)=(.*)$/.exec(pair) ?? refuse(pair, "a pin and its channel, as in RS=D0");
    return [pin?.trim(), channel?.trim() || null];
  });
  return Object.fromEntries(pairs ?? []);
}

function show(subject: string, given: Options): { lcd: Lcd; notes: string[]; further?: Lcd[] } {
  const { seconds = "5", module, rom, bus, start, timing, address, pins } = given;
  const ns = Number(seconds) * 1e9;
  if (!(ns >= 0 && ns <= 3600e9)) refuse(seconds, "seconds from 0 to 3600");
  const options = fields({ module, rom, bus, start, timing, address }, "options");
  const content = open(subject);
  if ("capture" in content) return readCapture(content.capture, { ...options, pins: pinsOf(pins) });
  const lcd = new Lcd();
  const { program, run } = lcd._setUp({ ...content, options, pins }, openNow);
  if (pins !== undefined && !run?.machine.notes) {
    throw new Error(`--pins is for a capture, firmware or Python, and ${subject} is none.`);
  }
  if (run) program?.advance(ns);
  else if (program) playFor(program, ns);
  const further = run?.further.lcds ?? [];
  if ("_locate" in content) for (const it of [lcd, ...further]) it._locate = content._locate;
  return { lcd, notes: run?.machine.notes?.() ?? [], further };
}

/** @internal Prints a screen, or writes it as an image. */
export function render(subject: string, options: Options): void {
  const { output } = options;
  const draw = { ".svg": toSvg, ".png": toPng }[extname(output ?? "").toLowerCase()];
  if (output !== undefined && !draw) refuse(output, "an output file that ends in .svg or .png");
  const { lcd, notes, further = [] } = show(subject, options);
  const screens = [lcd, ...further].map((it) => it.text());
  const findings = [lcd, ...further].flatMap((it) => it.findings());
  if (output && draw) writeFileSync(output, draw(lcd));
  if (options.check && findings.some(({ severity }) => severity !== "note")) process.exitCode = 1;
  if (options.json) {
    console.log(
      JSON.stringify(
        { screen: screens[0], ...(further.length && { screens }), findings, notes },
        null,
        2,
      ),
    );
    return;
  }
  if (!output) console.log(screens.map((rows) => rows.join("\n")).join("\n\n"));
  for (const note of notes) console.error(note);
  for (const finding of findings) {
    console.error(describe(finding));
    for (const effect of finding.consequences ?? []) console.error(`  so: ${describe(effect)}`);
  }
}

const describe = ({ severity, code, message, line, file }: Finding): string =>
  `${severity} ${code}${file ? `, ${file}` : ""}${line ? `, line ${line}` : ""}: ${message}`;
