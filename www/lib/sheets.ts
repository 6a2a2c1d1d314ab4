/** A sheet belongs to one document. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** @internal Styles a shadow root or a document, in the one way that needs no `unsafe-inline`. */
export function adopt(root: Node, css: string, isFirst = false): void {
  const document = root.ownerDocument ?? (root as Document);
  const { adoptedStyleSheets: adopted } = root as Partial<ShadowRoot>;
  if (!adopted || !document.defaultView) return;
  const known = sheets.get(document) ?? new Map<string, CSSStyleSheet>();
  let sheet = known.get(css);
  if (!sheet) {
    sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(document, known.set(css, sheet));
  }
  if (!adopted.includes(sheet)) adopted.splice(isFirst ? 0 : adopted.length, 0, sheet);
}
