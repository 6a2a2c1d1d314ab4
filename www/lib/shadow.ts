import css from "./shadow.css";
import { adopt } from "./sheets.js";

/** @internal The page cannot see that a field has the focus, and would take its keys for shortcuts. */
export function keepTyping(event: Event): void {
  const isLeaving = /Tab|Escape/.test((event as KeyboardEvent).key);
  const isField = (event.composedPath()[0] as Element).matches("input,textarea,[contenteditable]");
  if (!isLeaving && isField) event.stopPropagation();
}

/** @internal Styles a root for the document that it is in. */
export function style(root: ShadowRoot): void {
  adopt(root, css, true);
}
