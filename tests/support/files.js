import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function read(path) {
  return readFileSync(join(ROOT, path), "utf8");
}

/** A sketch's files by their names, from a folder or from one file. */
export function readProject(url) {
  const path = fileURLToPath(url);
  if (!statSync(path).isDirectory()) return { "sketch.ino": readFileSync(path, "utf8") };
  const names = readdirSync(path).sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(path, name), "utf8")]));
}

/** The folder of `dist/site` with the scripts, styles and wasm of its pages. */
export const buildFolder = () => JSON.parse(read("dist/site/build.json")).name;

/** A folder outside the checkout, which goes when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "dotglass-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The rows without their trailing spaces, with `|` between. */
export function screen(lcd) {
  return lcd
    .text()
    .map((row) => row.trimEnd())
    .join("|");
}
