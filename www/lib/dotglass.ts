// First, so that gzip gives the packed text blocks of its own and keeps the rest in one window.
import "../generated/core-wasm.js";
import "../generated/unpack-wasm.js";
import { define } from "./element.js";

export type { DotglassLcd } from "./element.js";
export { Lcd } from "./lcd.js";
export type * from "./types.js";

define(() => import("./sketch-engine.js"));
