// What the Markdown plug-ins share: a fence's words become the element's attributes and its poster.

import { dress, FLAGS, given, LOOKS, OPTIONS } from "./attributes.js";
import { Lcd } from "./dotglass.js";
import { toSvg } from "./image.js";
import { languageNamed, languageOf } from "./languages.js";
import { openNow } from "./node-engines.js";
import { playFor, SETTLE_NS } from "./program.js";
import type { SourceError } from "./types.js";

/** Options of the Markdown plug-ins. */
export interface LiveOptions {
  /** What a listing that does not run does to the build. Default `"fail"`. */
  onError?: "fail" | "warn";
  /** Attributes for every display, such as `{ look: "blue", editable: true }`. A fence's own win. */
  attributes?: Record<string, string | number | boolean>;
}

/** @internal A fence, as a parser has it. */
export interface Fence {
  language: string;
  /** What follows the language. */
  words: string;
  code: string;
  file: string | undefined;
  /** All that the parser was given. */
  markdown: string;
  /** The line of that which opens it, from 1. */
  line: number;
}

/** @internal */
export interface Live {
  /** The words that are left for the highlighter. */
  words: string;
  attributes: Record<string, string>;
  poster?: Record<"src" | "alt" | "width" | "height", string>;
  /** Why it does not run, unless the fence says that it is meant not to. */
  fault?: { message: string; line: number };
}

const POSTER_WIDTH = 480;
const WORD = /([^\s="'{]+)(?:=("[^"]*"|'[^']*'|\{[^}]*\}|\S*))?|\{[^}]*\}|"[^"]*"|'[^']*'/g;
const VALUED = [
  ...OPTIONS,
  ...LOOKS,
  "glyphs",
  "text",
  "values",
  "pins",
  "playground",
  "panel-rows",
];

function readWords(words: string): { own: Map<string, string>; rest: string } {
  const own = new Map<string, string>();
  const rest = words.replace(WORD, (whole, name: string = "", quoted?: string) => {
    const value = quoted?.replace(/^(["'])(.*)\1$/s, "$2");
    const isFlag = [...FLAGS, "live", "fails"].includes(name);
    // Expressive Code has a `frame` too.
    const isTheirs = name === "frame" && /^(code|terminal|none|auto)$/.test(value ?? "");
    if (!isFlag && (!VALUED.includes(name) || value === undefined || isTheirs)) return whole;
    own.set(name, value ?? "");
    return "";
  });
  return { own, rest: rest.trim() };
}

function draw(
  { language: name, code: text }: Fence,
  attributes: Record<string, string>,
): Pick<Live, "attributes" | "poster"> {
  const language = languageNamed(name) ?? languageOf(text);
  if (!language)
    throw new Error(
      "This is neither an Arduino sketch (cpp), MicroPython (python) nor a bus script (lcd).",
    );
  const read = (name: string): string | undefined => attributes[name];
  const [lcd, source] = [new Lcd(), { language, text }];
  const { program, run } = lcd._setUp(
    {
      source,
      values: read("values"),
      pins: read("pins"),
      options: Object.fromEntries(given(read, OPTIONS)),
    },
    openNow,
  );
  let panelRows = 0;
  try {
    dress(lcd._core, read, source);
    if (program) playFor(program, SETTLE_NS);
    if (run) panelRows = run.rowsOfPanel();
  } finally {
    run?.stop();
  }
  const rows = lcd.text().map((row) => row.trim());
  // With no line breaks, braces or double quotes, it is safe in any template.
  const svg = toSvg(lcd, { width: POSTER_WIDTH })
    .replace(/<title>.*<\/title>|\n/gs, "")
    .replaceAll('"', "'");
  const poster = {
    src: `data:image/svg+xml,${svg.replace(/[%#<>]/g, encodeURIComponent)}`,
    alt: `LCD: ${rows.filter(Boolean).join(" / ") || "blank"}`,
    width: `${POSTER_WIDTH}`,
    height: `${Math.round(POSTER_WIDTH / lcd._core.aspectRatio())}`,
  };
  return {
    poster,
    attributes: panelRows ? { "panel-rows": `${panelRows}`, ...attributes } : attributes,
  };
}

/** The lines of the file that the parser was never shown, such as front matter. */
function linesBefore({ file = "", markdown }: Fence): number {
  try {
    const whole = process.getBuiltinModule("node:fs").readFileSync(file, "utf8");
    const opening = markdown.replaceAll("\r", "").slice(0, 200);
    if (!opening) return 0;
    const [before = "", after] = whole.replaceAll("\r", "").split(opening);
    return after === undefined ? 0 : before.split("\n").length - 1;
  } catch {
    return 0;
  }
}

/** @internal The display for a fence, if it says `live`. */
export function enliven(fence: Fence, options: LiveOptions): Live | undefined {
  const { own, rest } = readWords(fence.words);
  if (!own.delete("live")) return undefined;
  const isFaultMeant = own.delete("fails");
  const shared = Object.entries(options.attributes ?? {}).map(([name, value]) => [
    name,
    value === true ? "" : `${value}`,
  ]);
  const all: [string, string][] = Object.entries({
    listing: "",
    ...Object.fromEntries([...shared, ...own]),
  });
  const attributes = Object.fromEntries(
    all.filter(([name, value]) => !FLAGS.includes(name) || value !== "false"),
  );
  try {
    return { words: rest, ...draw(fence, attributes) };
  } catch (error) {
    if (isFaultMeant) return { words: rest, attributes };
    const { message, line: within = 0 } = error as SourceError;
    const line = linesBefore(fence) + fence.line + within;
    const reason = message.replace(/^Line \d+(, column \d+)?: /, "");
    const advice = 'If that is meant, add "fails" after "live".';
    return {
      words: rest,
      attributes,
      fault: { line, message: `${fence.file ?? "Markdown"}:${line}: ${reason} ${advice}` },
    };
  }
}
