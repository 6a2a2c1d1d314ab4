// The element's attributes, and what they do to a display. The Markdown plug-ins know them too.

import type { Core, Source } from "../generated/display.js";

/** @internal Each is an option of `Lcd`. */
export const OPTIONS: string[] = [
  "module",
  "rom",
  "start",
  "timing",
  "bus",
  "supply",
  "oscillator",
  "address",
];
/** @internal These change with no byte on the bus. */
export const LOOKS: string[] = [
  "look",
  "frame",
  "fade",
  "glass-color",
  "dot-color",
  "backlight",
  "contrast",
];
/** @internal */
export const CONTENTS: string[] = [
  "link",
  "glyphs",
  "text",
  "script",
  "sketch",
  "listing",
  "src",
  "values",
  "pins",
];
/** @internal */
export const FLAGS: string[] = ["controls", "editable", "paused"];
/** @internal These leave the display as it is. */
export const TOOLS: string[] = [...FLAGS, "playground", "panel-rows"];
/** @internal */
export const ATTRIBUTES: string[] = [...OPTIONS, ...LOOKS, ...CONTENTS, ...TOOLS];

/** @internal Gives an attribute's value. */
export type Read = (name: string) => string | null | undefined;

/** @internal Those of `names` that have a value. */
export function given(read: Read, names: string[]): [string, string][] {
  return names.flatMap((name) => {
    const value = read(name)?.trim();
    return value ? [[name, value]] : [];
  });
}

/** @internal Gives a display that has just been made its look, its glyphs and its text. */
export function dress(core: Core, read: Read, source: Source | undefined): void {
  core.resetLook();
  for (const [name, value] of given(read, LOOKS)) core.setAppearance(name, value);
  // While the display powers up, these would be lost and then blamed on the sketch.
  if (source && source.language !== "script" && core.status().busy) return;
  core.writeGlyphsAttribute(read("glyphs") ?? "");
  core.writeTextAttribute(read("text") ?? "");
}

/** @internal */
export const propertyName = (attribute: string): string =>
  attribute.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

function attributeValue(value: unknown): string {
  const hex = (rows: Iterable<number>): string =>
    Array.from(rows, (row) => row.toString(16)).join(" ");
  return Array.isArray(value) ? value.map(hex).join(";") : String(value);
}

/** @internal Gives an element's class a property for each attribute. */
export function reflectAttributes(prototype: object): void {
  for (const name of ATTRIBUTES) {
    const isFlag = FLAGS.includes(name);
    Object.defineProperty(prototype, propertyName(name), {
      get(this: HTMLElement): unknown {
        return isFlag ? this.hasAttribute(name) : this.getAttribute(name);
      },
      set(this: HTMLElement, value: unknown): void {
        // In JSX a bare `listing` is true.
        if (isFlag || (name === "listing" && typeof value === "boolean")) {
          if (value || value === "") this.setAttribute(name, "");
          else this.removeAttribute(name);
        } else if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, attributeValue(value));
      },
    });
  }
}
