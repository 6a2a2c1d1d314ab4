// First, as in dotglass.ts.
import "../generated/core-wasm.js";
import "../generated/unpack-wasm.js";
import { define } from "./element.js";
import { Lcd } from "./lcd.js";
import type { SketchEngine } from "./program.js";
import { add } from "./shadow.js";

const page = globalThis as { Dotglass?: { Lcd: typeof Lcd; engine?: SketchEngine } };
const here = (document.currentScript as HTMLScriptElement).src;
let loading: Promise<SketchEngine> | undefined;

page.Dotglass ??= { Lcd };
define(() => {
  loading ??= new Promise((resolve, onerror) => {
    const onload = (): void => resolve(page.Dotglass?.engine as SketchEngine);
    add(document.head, "script", {
      src: `${new URL("sketch-engine.classic.js", here)}`,
      onload,
      onerror,
    });
  });
  return loading;
});
