import { add } from "./dom.js";
import { define } from "./element.js";
import { Lcd } from "./lcd.js";
import { type Parts, setLoader } from "./parts.js";

const page = globalThis as { Dotglass?: { Lcd: typeof Lcd } & Partial<Parts> };
const here = (document.currentScript as HTMLScriptElement).src;
const scripts = new Map<string, Promise<unknown>>();

function addScript(name: string): Promise<unknown> {
  const src = `${new URL(`${name}.classic.js`, here)}`;
  return new Promise((onload, onerror) => add(document.head, "script", { src, onload, onerror }));
}

page.Dotglass ??= { Lcd };
setLoader(async (name) => {
  if (!scripts.has(name)) scripts.set(name, addScript(name));
  await scripts.get(name);
  const parts: Partial<Parts> | undefined = page.Dotglass;
  return parts?.[name] ?? Promise.reject();
}, ".classic.js");
define();
