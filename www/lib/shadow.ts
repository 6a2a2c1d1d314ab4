import css from "./shadow.css";

/** A sheet belongs to one document. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** @internal The page cannot see that a field has the focus, and would take its keys for shortcuts. */
export function keepTyping(event: Event): void {
  const isLeaving = /Tab|Escape/.test((event as KeyboardEvent).key);
  const isField = (event.composedPath()[0] as Element).matches("input,textarea,[contenteditable]");
  if (!isLeaving && isField) event.stopPropagation();
}

/** @internal Styles a root for the document that it is in, in the one way that needs no `unsafe-inline`. */
export function style(root: ShadowRoot): void {
  const document = root.ownerDocument;
  let sheet = sheets.get(document);
  if (!sheet && document.defaultView) {
    sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(document, sheet);
  }
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}
