// JavaScript would turn 300, 1.5 or "41" into some byte on its way into wasm.

export function refuse(value: unknown, wanted: string): never {
  const shown =
    typeof value === "string"
      ? JSON.stringify(value.slice(0, 40))
      : Object(value) === value
        ? "an object"
        : `${String(value)}${typeof value === "bigint" ? "n" : ""}`;
  throw new Error(`Expected ${wanted}, not ${shown}.`);
}

export function whole(value: unknown, max: number, what: string): number {
  return typeof value === "number" && value >>> 0 === value && value <= max
    ? value
    : refuse(value, `${what}, a whole number from 0 to ${max}`);
}

export function byte(value: unknown): number {
  return whole(value, 255, "a byte");
}

const MAX_LENGTH = 16_000_000;

export function bytes(value: unknown): Uint8Array {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return Uint8Array.of(byte(value));
  const list = value as ArrayLike<unknown>;
  whole(list.length, MAX_LENGTH, "a length");
  return list instanceof Uint8Array ? list : Uint8Array.from(list, byte);
}

export function text(value: unknown, what: string): string {
  if (typeof value !== "string") refuse(value, `${what} as a string`);
  whole(value.length, MAX_LENGTH, "a length");
  return value;
}

export function nanoseconds(value: unknown): number {
  return typeof value === "number" && value >= 0 && value <= Number.MAX_SAFE_INTEGER
    ? value
    : refuse(value, "nanoseconds, from 0 to 2^53 − 1");
}

export function level(value: unknown, pin: string): boolean {
  return value === true || value === false || value === 0 || value === 1
    ? Boolean(value)
    : refuse(value, `0, 1, true or false for ${pin}`);
}

/** The fields of an object that are not `undefined`. */
export function fields(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== "object" || !value) refuse(value, `${what} as an object`);
  return Object.fromEntries(Object.entries(value).filter((entry) => entry[1] !== undefined));
}
