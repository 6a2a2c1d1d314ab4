import { define } from "./element.js";
import { type Parts, setLoader } from "./parts.js";

export type { DotglassAttributes, DotglassLcd } from "./element.js";
export { Lcd } from "./lcd.js";
export type * from "./types.js";

// Each is spelt out, so that bundlers find it.
const PARTS: { [Name in keyof Parts]: () => Promise<Parts[Name]> } = {
  "sketch-engine": () => import("./sketch-engine.js"),
  "firmware-engine": () => import("./firmware-engine.js"),
  "python-engine": () => import("./python-engine.js"),
  "code-editor": () => import("./code-editor.js"),
  "project-reader": () => import("./project-reader.js"),
};

setLoader((name) => PARTS[name](), ".js");
define();
