import { define } from "./element.js";
import { Lcd } from "./lcd.js";
import { add } from "./shadow.js";
import type { Run } from "./sketch-run.js";

const page = globalThis as { Dotglass?: { Lcd: typeof Lcd; engine?: typeof Run } };
const here = (document.currentScript as HTMLScriptElement).src;
let loading: Promise<typeof Run> | undefined;

page.Dotglass ??= { Lcd };
define(() => {
  loading ??= new Promise((resolve, onerror) => {
    const onload = (): void => resolve(page.Dotglass?.engine as typeof Run);
    add(document.head, "script", {
      src: `${new URL("sketch-engine.classic.js", here)}`,
      onload,
      onerror,
    });
  });
  return loading;
});
