// A port is read a byte at a time. Which of its pins is meant shows in the instructions round the read.

import type { CPU } from "avr8js";

/** How many instructions after the read may test it. */
const LOOK_AHEAD = 3;

const targetOf = (opcode: number): number => (opcode >> 4) & 31;

/** @internal The bits that the instruction under way is about to test, if that can be told. */
export function testedBits({ progMem, pc, data }: CPU): number | undefined {
  const read = progMem[pc] ?? 0;
  const isSbicOrSbis = (read & 0xfd00) === 0x9900;
  if (isSbicOrSbis) return 1 << (read & 7);
  const register = targetOf(read);
  for (const opcode of progMem.subarray(pc + 1, pc + 1 + LOOK_AHEAD)) {
    const isAndi = (opcode & 0xf000) === 0x7000 && 16 + (targetOf(opcode) & 15) === register;
    if (isAndi) return ((opcode >> 4) & 0xf0) | (opcode & 15);
    const isSbrcSbrsOrBst = (opcode & 0xfc08) === 0xfc00 || (opcode & 0xfe08) === 0xfa00;
    if (isSbrcSbrsOrBst && targetOf(opcode) === register) return 1 << (opcode & 7);
    const [isAnd, source] = [(opcode & 0xfc00) === 0x2000, ((opcode >> 5) & 16) | (opcode & 15)];
    if (isAnd && (source === register) !== (targetOf(opcode) === register)) {
      return data[source === register ? targetOf(opcode) : source];
    }
  }
  return undefined;
}
