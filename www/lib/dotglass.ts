import { define } from "./element.js";

export type { DotglassLcd } from "./element.js";
export { Lcd } from "./lcd.js";
/** @internal For the other entry points, which must share this file's wasm. */
export { setUpProgram as _setUpProgram } from "./setup.js";
export type * from "./types.js";

define(async () => (await import("./sketch-engine.js")).Run);
