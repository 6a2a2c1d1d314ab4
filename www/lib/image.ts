import { drawGif, drawPng, drawSvg, initSync } from "../generated/image.js";
import wasm from "../generated/image.wasm";
import { refuse } from "./check.js";
import type { Lcd } from "./lcd.js";
import { starter } from "./wasm.js";

export interface ImageOptions {
  /** In pixels, 64 to 4096. Default 640. It grows if a dot would be less than a pixel. */
  width?: number;
}

export interface AnimationOptions extends ImageOptions {
  /** 0.1 to 60. Default 10. A script that ends sooner gives a shorter animation. */
  seconds?: number;
}

const start = starter(wasm, initSync);

function checked(display: unknown, link: unknown, { width = 640 }: ImageOptions): [string, number] {
  if (typeof link !== "string") refuse(display, "an Lcd or a link");
  if (typeof width !== "number" || width >>> 0 !== width) refuse(width, "a width in whole pixels");
  start();
  return [link, width];
}

/** An `Lcd` is drawn as it is now, whatever program it was opened with. */
function stillLink(display: Lcd | string): unknown {
  return typeof display === "string" ? display : display?._core?.toStillLink();
}

/** The display as SVG. A link's script first plays for up to five seconds. */
export function toSvg(display: Lcd | string, options: ImageOptions = {}): string {
  return drawSvg(...checked(display, stillLink(display), options));
}

/** The display as a PNG file. A link's script first plays for up to five seconds. */
export function toPng(display: Lcd | string, options: ImageOptions = {}): Uint8Array {
  return drawPng(...checked(display, stillLink(display), options));
}

/** A link's script as a looping GIF file, at most 1600 pixels wide. */
export function toGif(display: Lcd | string, options: AnimationOptions = {}): Uint8Array {
  const { seconds = 10 } = options;
  if (typeof seconds !== "number") refuse(seconds, "seconds as a number");
  const link = typeof display === "string" ? display : display?._core?.toLink();
  return drawGif(...checked(display, link, options), seconds);
}
