// The controls that are ordinary form fields.

import { add } from "../dom.js";
import { caption, Finger, titleOf, type Value, type Widget } from "./widget.js";

/** @internal Seconds since 1970 on the reader's own wall clock. */
export function localSeconds(): number {
  return Math.floor(Date.now() / 1000) - new Date().getTimezoneOffset() * 60;
}

/** @internal */
export const slider: Widget = (box, control, set) => {
  const { min = 0, max = 0, step = 1, unit = "" } = control;
  caption(box, control);
  if (unit) box.style.setProperty("--hint", "6.8em");
  const range = { min: `${min}`, max: `${max}`, step: `${step}`, value: `${control.value}` };
  const input = add(box, "input", { type: "range", ariaLabel: titleOf(control), ...range });
  const reading = add(box, "span", { className: "dotglass-reading", ariaHidden: "true" });
  const show = (value: Value): void => {
    const places = Math.max(`${step}`.length - 2, 0);
    input.value = `${value}`;
    input.ariaValueText = `${Number(value).toFixed(places)} ${unit}`.trim();
    reading.textContent = input.ariaValueText;
  };
  input.oninput = () => {
    set(input.valueAsNumber);
    show(input.valueAsNumber);
  };
  return show;
};

/** @internal */
export const button: Widget = (box, control, set) => {
  const pusher = add(box, "button", { type: "button" }, "button");
  caption(pusher, control);
  const label = add(box, "label");
  const ariaLabel = `hold ${titleOf(control)}`;
  const hold = add(label, "input", { type: "checkbox", ariaLabel, checked: !!control.value });
  label.append("hold");
  new Finger<true>((held) => set(+(hold.checked !== !!held))).use(pusher, true);
  hold.onchange = () => set(+hold.checked);
  return undefined;
};

/** @internal */
export const clock: Widget = (box, control, set) => {
  caption(box, control);
  const range = { min: "2000-01-01T00:00", max: "2099-12-31T23:59:59", step: "1" };
  const ariaLabel = `${control.label} time`;
  const input = add(box, "input", { type: "datetime-local", ariaLabel, required: true, ...range });
  const onclick = (): void => set(localSeconds());
  add(box, "button", { type: "button", textContent: "Now", onclick }, "button");
  input.onchange = () => {
    if (input.validity.valid) set(input.valueAsNumber / 1000);
  };
  return (value) => {
    if (!input.matches(":focus")) input.valueAsNumber = Number(value) * 1000;
  };
};

/** @internal */
export const text: Widget = (box, control, set) => {
  caption(box, control);
  const field = { type: "text", ariaLabel: control.label, maxLength: 250, spellcheck: false };
  const input = add(box, "input", { ...field, value: `${control.value}` });
  const send = (): void => {
    set(`${input.value}\n`);
    // A card's number stays, to be shown again.
    if (!control.value) input.value = "";
  };
  add(box, "button", { type: "button", textContent: "Send", onclick: send }, "button");
  input.onkeydown = ({ key }) => {
    if (key === "Enter") send();
  };
  return undefined;
};
