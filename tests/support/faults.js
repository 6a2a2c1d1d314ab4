// One fault at a time, put into a correct driver's traffic. Each takes the traffic, the display's
// options and `pick`, which chooses from a list. It gives what it changed and the codes that name
// it, or nothing where it cannot happen.

import { powered, send } from "./traffic.js";

const BACKPACKS = ["pcf8574", "pcf8574-lcm1602", "pcf8574-mjkdz", "mcp23008"];
const MCP_PORT = [9, 10];
const hasBackpack = ({ bus }) => BACKPACKS.includes(bus);
const addressOf = (traffic) => traffic[0].address;

const eMask = ({ bus }) => (bus === "pcf8574-mjkdz" ? 16 : 4);

function levelOfE({ pins, bytes }, options) {
  if (pins) return pins.e;
  if (options.bus === "mcp23008" && !MCP_PORT.includes(bytes[0])) return 0;
  return bytes.at(-1) & eMask(options);
}

function withLowE(item, options) {
  if (item.pins) return { ...item, pins: { ...item.pins, e: 0 } };
  return { ...item, bytes: item.bytes.with(-1, item.bytes.at(-1) & ~eMask(options)) };
}

/** Each pulse as the places of its rise and fall, with the transfer that it is part of. */
function pulsesOf(traffic, options) {
  const [lcd, pulses] = [powered(options), []];
  let rise;
  for (const [at, item] of traffic.entries()) {
    lcd.setTrace(1);
    send(lcd, item);
    if (levelOfE(item, options)) rise ??= at;
    else if (rise !== undefined) {
      pulses.push({ rise, fall: at });
      rise = undefined;
      const [transfer] = lcd.trace();
      for (const pulse of pulses.slice(-2)) pulse.transfer ??= transfer;
    }
  }
  return pulses;
}

const without = (traffic, pulses, options) =>
  traffic.map((item, at) =>
    pulses.some(({ rise, fall }) => rise <= at && at < fall) ? withLowE(item, options) : item,
  );

function swapped(pins, lines) {
  const levels = [..."01234567"].map((bit) => (pins.data >> bit) & 1).concat(pins.rs, pins.e);
  const moved = levels.with(lines[0], levels[lines[1]]).with(lines[1], levels[lines[0]]);
  const data = moved.slice(0, 8).reduce((byte, level, bit) => byte | (level << bit), 0);
  return { data, rs: moved[8], e: moved[9] };
}

/** What names the lack of a start-up's instruction. */
function namesOfSkipped({ value }) {
  if (value >> 5 !== 1) return value >> 3 === 1 ? ["display-off"] : [];
  return ["not-initialised", "one-line-mode", "still-8-bit", "nibble-out-of-step"];
}

export const FAULTS = {
  "a nibble dropped"(traffic, options, pick) {
    if (options.bus === "8-bit") return;
    const pulse = pick(pulsesOf(traffic, options));
    return { traffic: without(traffic, [pulse], options), names: ["nibble-out-of-step"] };
  },
  "a nibble doubled"(traffic, options, pick) {
    if (options.bus === "8-bit") return;
    const { rise, fall } = pick(pulsesOf(traffic, options));
    const [first, ...rest] = traffic.slice(rise, fall + 1);
    const again = [{ ...first, ns: first.ns + 100_000 }, ...rest];
    return { traffic: traffic.toSpliced(fall + 1, 0, ...again), names: ["nibble-out-of-step"] };
  },
  "a wait cut"(traffic, _, pick) {
    const at = pick([...traffic.keys()].filter((it) => traffic[it].ns > 1e6));
    const ns = traffic[at].pins ? 5000 : 180_000;
    const names = ["write-while-busy", "start-too-soon"];
    return { traffic: traffic.with(at, { ...traffic[at], ns }), names };
  },
  "two wires swapped"(traffic, options, pick) {
    if (hasBackpack(options)) return;
    const wires = [...Array(10).keys()].slice(options.bus === "8-bit" ? 0 : 4);
    const one = pick(wires);
    const lines = [one, pick(wires.filter((it) => it !== one))];
    const crossed = traffic.map((item) => ({ ...item, pins: swapped(item.pins, lines) }));
    return { traffic: crossed, names: ["swapped-wires"] };
  },
  "a start-up step skipped"(traffic, options, pick) {
    const pulses = pulsesOf(traffic, options);
    const end = pulses.findIndex(({ transfer }) => transfer.kind === "data" || transfer.value > 63);
    const { transfer } = pick(pulses.slice(0, end));
    const step = pulses.filter((it) => it.transfer === transfer);
    return { traffic: without(traffic, step, options), names: namesOfSkipped(transfer) };
  },
  "a wrong address"(traffic, options, pick) {
    if (!hasBackpack(options)) return;
    const address = addressOf(traffic) ^ pick([1, 2, 3, 4, 5, 6, 7]);
    return { options: { ...options, address }, names: ["wrong-i2c-address"] };
  },
  "a wrong backpack"(traffic, options, pick) {
    if (!hasBackpack(options)) return;
    const bus = pick(BACKPACKS.filter((it) => it !== options.bus));
    // Those two differ in nothing but the light.
    const isLight = options.bus === "pcf8574" && bus === "pcf8574-lcm1602";
    const names = [isLight ? "backlight-off" : "wrong-backpack"];
    return { options: { ...options, bus, address: addressOf(traffic) }, names };
  },
  "a restart with the power on"(traffic, options, pick) {
    const { fall } = pick(pulsesOf(traffic, options));
    return { traffic: [...traffic.slice(0, fall + 1), ...traffic], names: ["nibble-out-of-step"] };
  },
};
