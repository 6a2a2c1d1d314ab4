import MemoryMap from "nrf-intel-hex";

const FLASH_BYTES = 32 * 1024;
/** A Mega's whole flash, as text. */
const MAX_CHARACTERS = 1 << 20;
const VECTORS = 26;
const JMP = 0x940c;
const FOR_AN_UNO = "Choose Arduino Uno or Nano as the board, and export it again.";

function blocksOf(text: string): MemoryMap {
  if (text.length > MAX_CHARACTERS) throw new Error(`This HEX file is over 1 MB. ${FOR_AN_UNO}`);
  try {
    return MemoryMap.fromHex(text.trim().replace(/\s+/g, "\n"));
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, " ").slice(0, 200);
    throw new Error(`This is not a sound Intel HEX file. ${cause}.`);
  }
}

/** @internal An ATmega328P's flash, with an Intel HEX file in it. */
export function flashOf(text: string): Uint16Array {
  const blocks = blocksOf(text);
  const end = [...blocks].reduce((end, [start, bytes]) => Math.max(end, start + bytes.length), 0);
  if (end > FLASH_BYTES) {
    throw new Error(
      `This firmware is for a larger chip: it needs ${Math.ceil(end / 1024)} KB, and an ATmega328P has 32. ${FOR_AN_UNO}`,
    );
  }
  const flash = new Uint16Array(blocks.slicePad(0, FLASH_BYTES, 0).buffer);
  let vectors = 0;
  while (flash[2 * vectors] === JMP) vectors++;
  // A jump or two of the start-up code may follow the table.
  if (vectors > VECTORS + 2) {
    throw new Error(
      `This firmware is for a larger chip: it has ${vectors} interrupt vectors, and an ATmega328P has ${VECTORS}. ${FOR_AN_UNO}`,
    );
  }
  return flash;
}
