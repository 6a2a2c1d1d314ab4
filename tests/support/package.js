import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read, scratch } from "./files.js";

/** Packs what is built, and returns the tarball's path. */
export function pack() {
  // npm 10 runs `prepare` even under --ignore-scripts, and the build is already there.
  const copy = scratch();
  for (const name of [
    "dist",
    "docs",
    "README.md",
    "CONTRIBUTING.md",
    "LICENSE-MIT",
    "LICENSE-APACHE",
  ]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  const manifest = { ...JSON.parse(read("package.json")), scripts: {} };
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const name = execFileSync("npm", ["pack", "--silent"], { cwd: copy, encoding: "utf8" });
  return join(copy, name.trim());
}
