import assert from "node:assert/strict";
import { test } from "node:test";
import { Lcd } from "../../dist/lib/dotglass.js";
import { Sketch } from "../../dist/lib/sketch.js";
import { read } from "../support/files.js";

const memories = [];
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Real, all) {
    const instance = new Real(...all);
    memories.push(instance.exports.memory);
    return instance;
  },
});

test("an hour of animation, traced and with findings, leaves memory flat", () => {
  const [sketch, lcd] = [new Sketch(read("crates/sketch/tests/sketches/marquee.ino")), new Lcd()];
  sketch.lcd.setTrace(1000);
  const sizes = Array.from({ length: 60 }, () => {
    sketch.advance(60e9);
    lcd.run("repeat 600\nclear\ndata 0A 03\nwait 100ms\nend");
    return memories.map((it) => it.buffer.byteLength);
  });
  assert.ok(memories.length === 2 && lcd.findings().length > 0);
  assert.deepEqual(sizes[59], sizes[2]);
});
