// A rotary encoder.

import { add } from "../dom.js";
import { caption, type Widget } from "./widget.js";

/** A KY-040 has twenty detents. */
const DETENT_DEGREES = 18;
const KEYS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** @internal It turns by dragging round it, by the arrow keys, and by a button on each side. */
export const knob: Widget = (box, control, set) => {
  let detents = Number(control.value);
  const show = (): void => {
    dial.style.rotate = `${detents * DETENT_DEGREES}deg`;
    dial.ariaValueNow = `${detents}`;
  };
  const turn = (by: number): void => {
    detents += by;
    set(by);
    show();
  };
  const side = (textContent: string, way: string, by: number): void => {
    const ariaLabel = `Turn ${control.label} ${way}`;
    add(
      box,
      "button",
      { type: "button", textContent, ariaLabel, onclick: () => turn(by) },
      "button",
    );
  };
  caption(box, control);
  side("↺", "left", -1);
  const properties = { role: "spinbutton", tabIndex: 0, ariaLabel: control.label };
  const dial = add(box, "span", { className: "dotglass-dial", ...properties }, "knob");
  side("↻", "right", 1);

  dial.onkeydown = (event) => {
    const by = KEYS[event.key];
    if (!by) return;
    event.preventDefault();
    event.stopPropagation();
    turn(by);
  };
  const angleOf = ({ clientX, clientY }: PointerEvent): number => {
    const { x, y, width, height } = dial.getBoundingClientRect();
    return (Math.atan2(clientY - y - height / 2, clientX - x - width / 2) * 180) / Math.PI;
  };
  let grabbedAt = 0;
  dial.onpointerdown = (event) => {
    dial.setPointerCapture(event.pointerId);
    grabbedAt = angleOf(event);
  };
  dial.onpointermove = (event) => {
    if (!dial.hasPointerCapture(event.pointerId)) return;
    const moved = ((((angleOf(event) - grabbedAt) % 360) + 540) % 360) - 180;
    const by = Math.trunc(moved / DETENT_DEGREES);
    grabbedAt += by * DETENT_DEGREES;
    if (by) turn(by);
  };
  show();
  return undefined;
};
