import { define } from "./element.js";

export type { DotglassLcd } from "./element.js";
export { Lcd } from "./lcd.js";
export type * from "./types.js";

define(async () => (await import("./sketch-engine.js")).Run);
