/** The element's index among its siblings, after those of its ancestors. */
function pathOf(element: Element): number[] {
  const parent = element.parentElement;
  return parent ? [...pathOf(parent), [...parent.children].indexOf(element)] : [];
}

/** Where a list has grown shorter, its last item stands in. */
function elementAt(path: number[]): Element | undefined {
  return path.reduce<Element | undefined>(
    (parent, index) => parent?.children[index] ?? parent?.lastElementChild ?? undefined,
    document.documentElement,
  );
}

/** If the view that is being built replaces the focused control, its like in that place follows. */
export function keepFocus(): void {
  const old = document.activeElement;
  if (!old || old === document.body) return;
  const path = pathOf(old);
  queueMicrotask(() => {
    if (old.isConnected || document.activeElement !== document.body) return;
    const heir = elementAt(path);
    if (heir?.tagName === old.tagName && heir.className === old.className) {
      (heir as HTMLElement).focus({ preventScroll: true });
    }
  });
}
