/** @internal Makes an element inside `parent`. Text is only ever set as text. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: ParentNode,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  part = "",
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  if (part) element.part.add(part);
  parent.append(element);
  return element;
}

// Size containment stops the canvas's pixels from feeding back into its layout.
const CSS =
  ":host{display:block}:host([hidden]),[hidden],:empty[part=panel]{display:none!important}" +
  "canvas{display:block;width:100%;contain:size;contain-intrinsic-size:320px 0}" +
  "div{display:flex;flex-wrap:wrap;gap:.4em;align-items:center;margin-top:.5em;font-size:.875em}" +
  "button,textarea,input[type=text]{font:inherit;color:inherit;background:#8881;" +
  "border:1px solid #888a;border-radius:.4em;padding:.35em .8em}" +
  "button{cursor:pointer;min-width:5em}label{display:flex;gap:.5em;align-items:center}" +
  "textarea,code,pre,p{font:.875em/1.5 ui-monospace,monospace;box-sizing:border-box}" +
  "code{flex:1 1 8em;contain:inline-size;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}" +
  "textarea,pre,p{display:block;width:100%;margin:.5em 0 0;tab-size:2}" +
  "textarea{resize:vertical;white-space:pre;padding:.6em}pre{max-height:7.5em;overflow:auto}" +
  "p{padding:.5em .8em;border-radius:.4em;background:#fde8e6;color:#8c1710;overflow-wrap:anywhere}";

let sheet: CSSStyleSheet | undefined;

/** The page cannot see that a field has the focus, and would take its keys for shortcuts. */
function keepTyping(event: Event): void {
  const isLeaving = /Tab|Escape/.test((event as KeyboardEvent).key);
  if (!isLeaving && (event.target as Element).matches("input,textarea")) event.stopPropagation();
}

/** @internal A shadow root, styled in the one way that needs no `unsafe-inline`. */
export function styledRoot(host: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(CSS);
  }
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  root.addEventListener("keydown", keepTyping);
  return root;
}
