// A keypad, the keypad shield's buttons, and an infrared remote.

import { add } from "../dom.js";
import type { SketchControl } from "../types.js";
import { caption, Finger, type Value, type Widget } from "./widget.js";

interface Key {
  face: string;
  /** For a screen reader, if the face does not say it. */
  name?: string;
  /** The key on a keyboard that presses it. */
  typed: string;
  value: Value;
}

/** The remote that comes with starter kits, and its NEC commands. */
const REMOTE =
  "CH−:45 CH:46 CH+:47 0:16 1:0C 2:18 3:5E |◂◂:44 ▸▸:40 ▸ǀǀ:43 100+:19 4:08 5:1C 6:5A |−:07 +:15 EQ:09 200+:0D 7:42 8:52 9:4A";
const REMOTE_NAMES: Record<string, string> = { "◂◂": "previous", "▸▸": "next", "▸ǀǀ": "play" };
const SHIELD = {
  select: "Enter",
  left: "ArrowLeft",
  up: "ArrowUp",
  down: "ArrowDown",
  right: "ArrowRight",
};

/**
 * One stop for Tab. A key is pressed by typing it, and arrows that press none move the focus.
 * Returns the room beside it.
 */
function pad(
  box: HTMLElement,
  control: SketchControl,
  rows: Key[][],
  change: (held: Value | undefined) => void,
): HTMLElement {
  const [keys, columns, finger] = [rows.flat(), rows[0]?.length ?? 1, new Finger(change)];
  const grid = add(box, "span", {
    className: "dotglass-keys",
    role: "group",
    ariaLabel: control.label,
  });
  grid.style.setProperty("--columns", `${columns}`);
  const buttons = keys.map(({ face, name = face, value }, at) => {
    const properties = { textContent: face, ariaLabel: name, tabIndex: at ? -1 : 0 };
    const button = add(grid, "button", { type: "button", ...properties }, "key");
    button.classList.toggle("dotglass-digit", /^\d$/.test(face));
    finger.use(button, value);
    return button;
  });
  const moves = new Map([
    ["ArrowLeft", -1],
    ["ArrowRight", 1],
    ["ArrowUp", -columns],
    ["ArrowDown", columns],
  ]);
  const find = ({ key }: KeyboardEvent): number =>
    keys.findIndex(({ typed }) => typed.toLowerCase() === key.toLowerCase());
  const onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    const [at, move] = [find(event), moves.get(event.key)];
    const [button, key] = [buttons[at], keys[at]];
    if (button && key) {
      if (!event.repeat) finger.press(button, key.value);
    } else if (move) buttons[buttons.indexOf(event.target as HTMLButtonElement) + move]?.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  grid.addEventListener("keydown", onKey, { capture: true });
  // Shift may be let go first, and then the key that comes up has another name.
  grid.onkeyup = () => finger.release();
  grid.addEventListener("focusout", ({ relatedTarget }) => {
    if (!grid.contains(relatedTarget as Node)) finger.release();
  });
  const beside = add(box, "span", { className: "dotglass-beside" });
  caption(beside, control);
  return beside;
}

/** @internal */
export const keypad: Widget = (box, control, set) => {
  const rows = (control.keys ?? []).map((row) =>
    row.map((face) => ({ face, typed: face, value: face })),
  );
  pad(box, control, rows, (held) => set(held ?? ""));
  return undefined;
};

/** @internal */
export const shield: Widget = (box, control, set) => {
  const keys = Object.entries(SHIELD).map(([face, typed]) => ({ face, typed, value: face }));
  pad(box, control, [keys], (held) => set(held ?? ""));
  return undefined;
};

/** @internal Other remotes have other codes, so any can be typed. */
export const remote: Widget = (box, control, set) => {
  const keyOf = (entry: string): Key => {
    const [face = "", code] = entry.split(":");
    const name = REMOTE_NAMES[face] ?? face;
    return { face, name, typed: face.replace("−", "-"), value: Number(`0x${code}`) };
  };
  const rows = REMOTE.split(" |").map((row) => row.split(" ").map(keyOf));
  const beside = pad(box, control, rows, (held) => {
    if (held === undefined) return;
    code.value = `0x${held.toString(16).toUpperCase().padStart(2, "0")}`;
    set(held);
  });
  const ariaLabel = `${control.label} command`;
  const code = add(beside, "input", { type: "text", ariaLabel, placeholder: "0x45", size: 4 });
  code.onkeydown = ({ key }) => {
    if (key !== "Enter") return;
    const command = Number(code.value);
    const isByte = code.value.trim() !== "" && (command & 255) === command;
    code.setCustomValidity(isByte ? "" : "A command is from 0 to 255, or 0x00 to 0xFF.");
    if (code.reportValidity()) set(command);
  };
  return undefined;
};
