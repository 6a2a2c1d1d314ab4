import { unpacker } from "../generated/unpack-wasm.js";

/** What `dotglass-unpack` made of a module: the text, the length, and where the code is in it. */
type Packed = [text: string, length: number, codeStart: number, codeEnd: number];

interface Unpacker {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  unpack(out: number, length: number, codeStart: number, codeEnd: number): void;
}

const PAGE_BYTES = 65536;

/** The reverse of `spell_byte` in xtask. */
function byteOf(spelt: string): number {
  const letter = spelt.charCodeAt(spelt.length - 1);
  return 64 * +spelt.slice(0, -1) + letter - (letter > 92 ? 63 : 62);
}

function unpack([text, length, codeStart, codeEnd]: Packed): Uint8Array {
  const wasm = Uint8Array.from(unpacker.match(/\d?./g) ?? [], byteOf);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm));
  const { memory, unpack } = exports as unknown as Unpacker;
  const at = PAGE_BYTES * memory.grow(Math.ceil((2 * length) / PAGE_BYTES));
  new TextEncoder().encodeInto(text, new Uint8Array(memory.buffer, at + length));
  unpack(at, length, codeStart, codeEnd);
  return new Uint8Array(memory.buffer, at, length);
}

/** Returns a function that starts a packed wasm module the first time it is called. */
export function starter(packed: Packed, init: (options: { module: Uint8Array }) => unknown) {
  let started = false;
  return (): void => {
    if (!started) init({ module: unpack(packed) });
    started = true;
  };
}
