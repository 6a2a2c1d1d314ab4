// What a sketch drives: lamps, coloured lights, servos and buzzers.

import { add } from "../dom.js";
import type { SketchControl } from "../types.js";
import { caption, titleOf, type Widget } from "./widget.js";

/** A lamp has the colour that its name tells, in a few of the languages that tutorials are in. */
const COLOURS: [RegExp, string][] = [
  [/green|verde|vert|gr(ue|u)n/i, "#22c55e"],
  [/blue|azul|bleu|blau/i, "#3b82f6"],
  [/yellow|amar[ei]l|jaune|gelb/i, "#facc15"],
  [/red|rojo|vermelh|rouge|rot\b/i, "#f43f3f"],
];

/** @internal */
export const hex = (colour: number): string => `#${colour.toString(16).padStart(6, "0")}`;

/** A picture that the style sheet draws from `--value`, with `words` for a screen reader. */
function picture(
  box: HTMLElement,
  control: SketchControl,
  words: (value: number) => string,
): [HTMLElement, (value: unknown) => void] {
  const image = add(box, "span", { className: "dotglass-picture", role: "img" }, control.type);
  const show = (value: unknown): void => {
    image.style.setProperty("--value", `${value}`);
    image.ariaLabel = `${titleOf(control)}: ${words(Number(value))}`;
  };
  return [image, show];
}

function withReading(words: (value: number) => string): Widget {
  return (box, control) => {
    const [, show] = picture(box, control, words);
    caption(box, control);
    const reading = add(box, "span", { className: "dotglass-reading", ariaHidden: "true" });
    return (value) => {
      show(value);
      reading.textContent = words(Number(value));
    };
  };
}

/** @internal */
export const lamp: Widget = (box, control) => {
  const words = (duty: number): string =>
    duty === 0 ? "off" : duty === 255 ? "on" : `${Math.round(duty / 2.55)}%`;
  const [image, show] = picture(box, control, words);
  const colour = COLOURS.find(([name]) => name.test(control.label))?.[1];
  if (colour) image.style.setProperty("--colour", colour);
  caption(box, control);
  return show;
};

/** @internal The lights of a strip share a box, and one caption. */
export const light: Widget = (box, control) => {
  if (!box.hasChildNodes()) caption(box, { ...control, id: control.id.replace(/\.\d+$/, "") });
  const [image, show] = picture(box, control, hex);
  return (value) => {
    show(value);
    image.style.setProperty("--colour", hex(Number(value)));
  };
};

/** @internal */
export const servo: Widget = withReading((degrees) => `${degrees}°`);

/** @internal */
export const buzzer: Widget = withReading((hertz) => (hertz ? `${hertz} Hz` : "silent"));
