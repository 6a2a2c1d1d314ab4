// Firmware and Python, through the command line and through their engines.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Lcd } from "../../dist/lib/dotglass.js";
import { ROOT, scratch } from "./files.js";

const cwd = scratch();

/** `dotglass render --json`. `content` is a file's text, or a folder's files. */
export function render(name, content, ...flags) {
  if (typeof content === "string") writeFileSync(join(cwd, name), content);
  else {
    mkdirSync(join(cwd, name));
    for (const [file, text] of Object.entries(content)) writeFileSync(join(cwd, name, file), text);
  }
  const words = [join(ROOT, "dist/lib/cli.js"), "render", name, "--json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  const result = stdout ? JSON.parse(stdout) : {};
  return { ...result, text: result.screen?.map((row) => row.trimEnd()).join("|"), error: stderr };
}

/** A run on `engine`, with a display that follows it. */
export function start(engine, source, options = {}) {
  const run = engine.open(source);
  const { address, ...own } = run.machine.displayOptions();
  const lcd = new Lcd({ ...own, ...(address && { address }), ...options });
  const program = run.driving(lcd._core);
  const printed = () => new TextDecoder().decode(run.machine.takeSerial());
  return { lcd, machine: run.machine, pass: (ms) => program.advance(ms * 1e6), printed };
}
