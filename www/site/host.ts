// What `crates/playground/src/host` imports.

import type { Capture, Decoded } from "../generated/files.js";
import type { Found } from "../generated/glyphs.js";
import type { Editor } from "../lib/code-editor.js";
import type { Engine, Run } from "../lib/engines/run.js";
import { deviceSize, observeSize } from "../lib/size.js";
import { load } from "./siblings.js";

/** An image is scaled down to this before it is traced. */
const MAX_IMAGE_SIDE = 400;

/** Importing one again would cost a keystroke a whole frame. */
const engines = new Map<string, Engine>();

export async function openProgram(
  language: "sketch" | "python" | "firmware",
  source: string,
): Promise<Run> {
  const engine = engines.get(language) ?? (await load(`${language}-engine`));
  engines.set(language, engine);
  const run = await engine.open(source);
  // The playground draws the first display, and leaves any others to the element.
  run.further.showOn((use) => void load("dotglass").then(({ Lcd }) => use(Lcd)));
  return run;
}

export async function openEditor(
  parent: Element,
  language: string,
  changed: (text: string) => void,
): Promise<Editor> {
  return new (await load("code-editor")).Editor(parent, language, changed);
}

const imageUrls = new Map<string, string>();

/** The address of an image, which lasts until the next of its kind is made. */
export async function imageUrl(kind: string, link: string, width: number): Promise<string> {
  // An animation takes seconds to draw, which must not hold up the page.
  const worker = new Worker(new URL("image-worker.js", import.meta.url), { type: "module" });
  const drawn = await new Promise<Blob | string>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve("The image could not be drawn. Check your connection.");
    worker.postMessage({ kind, link, width });
  });
  worker.terminate();
  if (typeof drawn === "string") throw new Error(drawn);
  const url = URL.createObjectURL(drawn);
  URL.revokeObjectURL(imageUrls.get(kind) ?? "");
  imageUrls.set(kind, url);
  return url;
}

export function loadElement(): void {
  void load("dotglass");
}

export async function readBytes(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

export async function readPixels(file: File): Promise<ImageData> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(1, MAX_IMAGE_SIDE / Math.max(image.width, image.height));
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  const [width, height] = [scaled(image.width), scaled(image.height)];
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("This browser cannot read images.");
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

export async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function decodeFile(bytes: Uint8Array): Promise<Decoded> {
  return (await load("files")).decodeFile(bytes);
}

export async function readCapture(
  bytes: Uint8Array,
  progress: (part: number) => void,
): Promise<Capture> {
  return (await load("files")).readCapture(bytes, progress);
}

export async function findGlyphs(source: string | Uint8Array): Promise<Found> {
  return (await load("glyphs"))._findGlyphs(source);
}

/** Reports the element's size in device pixels, now and whenever it changes. */
export function watchSize(
  element: Element,
  resized: (width: number, height: number) => void,
): void {
  observeSize(new ResizeObserver(([entry]) => entry && resized(...deviceSize(entry))), element);
}

export function timeOf(ms: number): string {
  return new Date(ms).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function reveal(element: Element): void {
  element.scrollIntoView({ block: "nearest" });
}
