// What a piece of text is: from the name that it was given, or else from what it says.

import type { Source } from "../generated/display.js";

/** @internal */
export type Language = Source["language"];

/** The names of highlighters and the endings of files, and how the text of each tends to look. */
const LANGUAGES: Record<Language, { names: string[]; text: RegExp }> = {
  sketch: {
    names: ["arduino", "ino", "pde", "cpp", "c++", "cxx", "cc", "c", "clike"],
    text: /\bvoid\s+(setup|loop)\s*\(|^[ \t]*#[ \t]*include\b/m,
  },
  python: {
    names: ["python", "py", "micropython", "python3", "upy"],
    text: /^(?:from|import)[ \t].*\bmachine\b/m,
  },
  firmware: { names: ["hex", "ihex"], text: /^\s*:[\da-f]{10,}\s/i },
  script: {
    names: ["lcd"],
    text: /^[ \t]*(?:(?:cmd|data|at|glyph|wait|pace|nibble|i2c|repeat)[ \t]+(?:[\da-f]{2}|\d|forever)|text[ \t]+["“]|(?:clear|poll|(?:read|backlight|select)[ \t]+\w+)[ \t]*(?:#|$))/im,
  },
};
const ALL = Object.keys(LANGUAGES) as Language[];

/** @internal The language that a highlighter or a file's ending calls `name`. */
export function languageNamed(name: string): Language | undefined {
  return ALL.find((language) => LANGUAGES[language].names.includes(name.toLowerCase()));
}

/** @internal */
export function languageOf(text: string): Language | undefined {
  return ALL.find((language) => LANGUAGES[language].text.test(text));
}

/** @internal What a file holds. One that is nothing else is a script, whose errors say so. */
export function contentOf(
  name: string,
  text: string,
): { project: string } | { link: string } | { source: Source } {
  const opening = text.trimStart();
  if (opening.startsWith("{")) return { project: text };
  if (/^(\w+:\/\/|#?v\d+\.)/.test(opening)) return { link: text };
  const named = languageNamed(name.slice(name.lastIndexOf(".") + 1));
  return { source: { language: named ?? languageOf(text) ?? "script", text } };
}
