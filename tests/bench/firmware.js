// Simulated seconds in a second: the firmware engine beside bare avr8js, on the same firmware.

import * as engine from "../../dist/lib/firmware-engine.js";
import { start } from "../support/engines.js";
import { read } from "../support/files.js";
import { compile, hexOfSketch, lastHex, Uno } from "../support/uno.js";
import { median } from "./samples.js";

const [ROUNDS, MS] = [5, 2000];

function speed(run) {
  const before = performance.now();
  run(MS);
  return MS / (performance.now() - before);
}

export function firmware() {
  const builds = {
    "A sketch that counts": () => hexOfSketch(read("crates/workbench/examples/first.ino")),
    "Bare metal, polling": () =>
      compile("main.c", read("tests/cases/firmware/bare.c")) && lastHex(),
  };
  return Object.entries(builds).map(([what, build]) => {
    const hex = build();
    const records = [...hex.matchAll(/^:.{6}00(.*)..\r?$/gm)].map((it) => it[1]);
    const [bare, ours] = [new Uno(Buffer.from(records.join(""), "hex")), start(engine, hex)];
    const rounds = Array.from({ length: ROUNDS }, () => [
      speed((ms) => bare.run(ms)),
      speed(ours.pass),
    ]);
    const [theirs, own] = [0, 1].map((at) => median(rounds.map((it) => it[at])));
    return {
      what,
      avr8js: +theirs.toFixed(2),
      Dotglass: +own.toFixed(2),
      ratio: +(own / theirs).toFixed(2),
    };
  });
}
