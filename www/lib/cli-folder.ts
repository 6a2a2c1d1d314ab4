import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "./sketch-engine.js";

/** The engine states the limits of a sketch. This keeps a huge folder from being read first. */
const MAX_BYTES = 16 * 1024 * 1024;

function namesIn(folder: string, recursive: boolean): string[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? readdirSync(folder, { recursive, encoding: "utf8" }).sort() : [];
}

/** @internal A program's files: those in the folder, and all below a sketch's `src` or Python's `lib`. */
export function readFolder(
  folder: string,
  decode: (bytes: Uint8Array) => string,
): { language: "sketch" | "python"; files: Record<string, string> } {
  const names = namesIn(folder, false);
  const isSketch = names.some((name) => /\.(ino|pde|cpp)$/i.test(name));
  if (!isSketch && !names.includes("main.py")) {
    throw new Error(`${folder} is a folder with no .ino file in it, and no main.py.`);
  }
  const inner = isSketch ? "src" : "lib";
  const below = namesIn(join(folder, inner), true).map(
    (name) => `${inner}/${name.replaceAll("\\", "/")}`,
  );
  const files: Record<string, string> = {};
  let room = MAX_BYTES;
  for (const name of [...names, ...below]) {
    // macOS leaves a hidden twin beside each file that it archives.
    if (!isFile(name) || name.endsWith(".py") === isSketch || /(^|[\\/])\./.test(name)) continue;
    const file = statSync(join(folder, name), { throwIfNoEntry: false });
    if (!file?.isFile()) continue;
    room -= file.size;
    if (room < 0) throw new Error(`The program in ${folder} is over 16 MB.`);
    try {
      files[name] = decode(readFileSync(join(folder, name)));
    } catch (error) {
      throw new Error(`${name}: ${(error as Error).message}`);
    }
  }
  return { language: isSketch ? "sketch" : "python", files };
}
