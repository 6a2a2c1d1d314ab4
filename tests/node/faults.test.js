// How often the first finding names the fault. `docs/findings.md` has the method and the rate.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DRIVERS, record } from "../support/drivers.js";
import { FAULTS } from "../support/faults.js";
import { dots } from "../support/runners.js";
import { replay } from "../support/traffic.js";

const TRIES = 12;
const MODULES = ["16x2", "20x4"];

function picker(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** A cursor that shows is no fault that traffic could reveal, so it is put away first. */
function look(lcd) {
  lcd.command(lcd.status().on ? 0x0c : 0x08);
  return `${dots(lcd)} ${lcd.status().backlight}`;
}

test("where one fault changes the screen, the first finding names it 95 times in 100", async (t) => {
  const pick = picker(Number(process.env.DOTGLASS_SEED ?? 44780));
  const trials = [];
  for (const driver of DRIVERS) {
    for (const options of driver.buses.flatMap((bus) =>
      MODULES.map((module) => ({ bus, module })),
    )) {
      const { traffic } = await record(driver, options.bus, options.module);
      const right = look(replay(traffic, options));
      for (const [fault, make] of Object.entries(FAULTS).flatMap((it) => Array(TRIES).fill(it))) {
        const faulty = make(traffic, options, pick);
        const lcd = faulty && replay(faulty.traffic ?? traffic, faulty.options ?? options);
        const first = lcd?.findings()[0]?.code ?? "nothing";
        if (!lcd || look(lcd) === right) continue;
        const miss =
          !faulty.names.includes(first) && `${driver.name} over ${options.bus}: ${first}`;
        trials.push({ fault, miss });
      }
    }
  }
  const named = (some) => some.filter((it) => !it.miss).length;
  for (const fault of Object.keys(FAULTS)) {
    const own = trials.filter((it) => it.fault === fault);
    const misses = new Set(own.map((it) => it.miss).filter(Boolean));
    t.diagnostic(`${fault}: ${named(own)} of ${own.length}. ${[...misses].join("; ")}`);
    assert.ok(own.length > 0, fault);
  }
  t.diagnostic(`In all: ${named(trials)} of ${trials.length}`);
  assert.ok(named(trials) >= 0.95 * trials.length);
});
