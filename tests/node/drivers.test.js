import assert from "node:assert/strict";
import { test } from "node:test";
import { DRIVERS, record } from "../support/drivers.js";
import { screen } from "../support/files.js";
import { complaints } from "../support/runners.js";
import { replay } from "../support/traffic.js";

for (const driver of DRIVERS) {
  for (const bus of driver.buses) {
    test(`${driver.name} over ${bus} shows its text on every module, with no complaint`, async () => {
      for (const module of driver.modules) {
        const wanted = await record(driver, bus, module);
        const lcd = replay(wanted.traffic, { bus, module });
        assert.deepEqual([module, screen(lcd), complaints(lcd)], [module, wanted.screen, []]);
        if (!driver.lacksGlyphs) assert.deepEqual(lcd.cell(5, 0), [0, 10, 31, 31, 14, 4, 0, 0]);
      }
    });
  }
}
