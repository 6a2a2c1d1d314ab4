import assert from "node:assert/strict";
import { test } from "node:test";
import { attachI2c } from "../../dist/lib/avr8js.js";
import { Lcd } from "../../dist/lib/dotglass.js";
import { read, screen } from "../support/files.js";
import { compile, Uno } from "../support/uno.js";

const FIRMWARE = read("tests/support/polling.c");
const display = (bus, more) => new Lcd({ bus, start: "power-on", timing: "strict", ...more });
const polls = (lcd) =>
  lcd.trace().filter((it) => it.kind === "read-status" && it.value & 0x80).length;

test("firmware that polls the busy flag drives the pins, and waits longer for a slower display", () => {
  const image = compile("polling.c", FIRMWARE);
  const [quick, slow] = [350, 190].map((oscillator) => {
    const [uno, lcd] = [new Uno(image), display("4-bit", { oscillator })];
    lcd.setTrace(10_000);
    const detach = uno.wire(lcd, { rw: [uno.b, 2] });
    uno.run(100);
    assert.deepEqual([screen(lcd), lcd.findings()], ["Polled|read P", []]);
    assert.ok(Math.abs(lcd.status().time - 100e6) <= 20e6);
    detach();
    const { time } = lcd.status();
    uno.run(50);
    assert.equal(lcd.status().time, time);
    return polls(lcd);
  });
  assert.ok(quick > 0 && slow > 1.5 * quick, `${quick} and ${slow}`);
});

test("firmware that reads in the cycle after it raises E is too quick", () => {
  const hasty = `#include <avr/io.h>
    int main() { DDRB = 0x1C; PORTB = 4; for (;;) { PINB = 8; GPIOR0 = PIND; __builtin_avr_delay_cycles(20); PINB = 8; __builtin_avr_delay_cycles(20); } }`;
  const [uno, lcd] = [new Uno(compile("hasty.c", hasty)), display("4-bit", { supply: "3.3V" })];
  uno.wire(lcd, { rw: [uno.b, 2] });
  uno.run(1);
  assert.match(lcd.findings().find((it) => it.code === "bus-timing").message, /data was read/);
});

test("the same firmware drives a backpack over TWI, at its own address only", () => {
  const image = compile("polling.c", `#define BACKPACK 0x27\n${FIRMWARE}`);
  const [near, far] = [0x27, 0x3f].map((address) => {
    const [uno, lcd] = [new Uno(image), display("pcf8574", { address })];
    lcd.setTrace(1000);
    attachI2c(lcd, uno);
    uno.run(250);
    return lcd;
  });
  assert.deepEqual([screen(near), near.findings(), polls(near) > 0], ["Polled|read P", [], true]);
  assert.ok(far.findings().some((it) => it.code === "wrong-i2c-address"));
});

test("either of two displays can leave the bus, and the other stays", () => {
  const addresses = [0x27, 0x3f];
  for (const [staying, address] of addresses.entries()) {
    const uno = new Uno(compile("polling.c", `#define BACKPACK ${address}\n${FIRMWARE}`));
    const lcds = addresses.map((address) => display("pcf8574", { address }));
    const detach = lcds.map((lcd) => attachI2c(lcd, uno));
    detach[1 - staying]();
    uno.run(250);
    assert.equal(screen(lcds[staying]), "Polled|read P");
    assert.deepEqual(lcds[1 - staying].findings(), display("pcf8574").findings());
  }
});

test("the display's clock runs on through a reset, until it is detached", () => {
  const [uno, lcd] = [new Uno(compile("idle.c", "int main() { for (;;); }")), display("4-bit")];
  const detach = uno.wire(lcd, {});
  uno.run(50);
  uno.cpu.reset();
  uno.run(150);
  assert.ok(Math.abs(lcd.status().time - 200e6) <= 20e6);
  detach();
  const { time } = lcd.status();
  uno.cpu.reset();
  uno.run(50);
  assert.equal(lcd.status().time, time);
});

test("wrong wiring is named", () => {
  const uno = new Uno([]);
  assert.throws(() => uno.wire(new Lcd(), { data: [] }), /4 or 8/);
  assert.throws(() => uno.wire(new Lcd(), { rs: [uno.b, 12] }), /0 to 7/);
  assert.throws(() => attachI2c(new Lcd(), uno), /backpack/);
});
