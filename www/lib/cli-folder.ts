import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Run } from "./sketch-engine.js";

/** The engine states the limits of a sketch. This keeps a huge folder from being read first. */
const MAX_BYTES = 16 * 1024 * 1024;

function namesIn(folder: string, recursive: boolean): string[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? readdirSync(folder, { recursive, encoding: "utf8" }).sort() : [];
}

/** @internal The files that Arduino compiles: those in the folder, and all below its `src`. */
export function readFolder(
  folder: string,
  decode: (bytes: Uint8Array) => string,
): Record<string, string> {
  const below = namesIn(join(folder, "src"), true).map((name) => join("src", name));
  const files: Record<string, string> = {};
  let room = MAX_BYTES;
  for (const name of [...namesIn(folder, false), ...below]) {
    // macOS leaves a hidden twin beside each file that it archives.
    if (!Run.isFile(name) || /(^|[\\/])\./.test(name)) continue;
    const file = statSync(join(folder, name), { throwIfNoEntry: false });
    if (!file?.isFile()) continue;
    room -= file.size;
    if (room < 0) throw new Error(`The sketch in ${folder} is over 16 MB.`);
    try {
      files[name] = decode(readFileSync(join(folder, name)));
    } catch (error) {
      throw new Error(`${name}: ${(error as Error).message}`);
    }
  }
  if (Object.keys(files).some((name) => /\.(ino|pde|cpp)$/i.test(name))) return files;
  throw new Error(`${folder} is a folder with no .ino file in it.`);
}
