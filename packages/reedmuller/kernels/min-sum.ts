/**
 * The recursion of `recursion.ts` for hard input alone, on eight words at a time. Values start at ±1
 * and at most double with each variable, so they fit in i16 lanes. A sign is 0, or −1 for a one.
 */
import { allocate, copyRow } from "@mc/field/kernels";
import { loadWord, m, r, slotBytes, wordBytes } from "./words";

function decodeNode(order: i32, bytes: usize, values: usize, signs: usize, scratch: usize): void {
  const half = bytes >> 1;
  if (order === 0) {
    let sum = i16x8.splat(0);
    for (let i: usize = 0; i < bytes; i += 16) sum = i16x8.add(sum, v128.load(values + i));
    for (let i: usize = 0; i < bytes; i += 16) v128.store(signs + i, i16x8.shr_s(sum, 15));
  } else if (bytes === usize(16) << usize(order)) {
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(signs + i, i16x8.shr_s(v128.load(values + i), 15));
  } else {
    for (let i: usize = 0; i < half; i += 16) {
      const a = v128.load(values + i);
      const b = v128.load(values + half + i);
      // The smaller size, with the product of the signs.
      v128.store(scratch + i, i16x8.max_s(i16x8.min_s(a, b), i16x8.neg(i16x8.max_s(a, b))));
    }
    decodeNode(order - 1, half, scratch, signs + half, scratch + half);
    for (let i: usize = 0; i < half; i += 16) {
      const v = v128.load(signs + half + i);
      v128.store(
        scratch + i,
        i16x8.add(v128.load(values + i), i16x8.sub(v128.xor(v128.load(values + half + i), v), v)),
      );
    }
    decodeNode(order, half, scratch, signs, scratch + half);
    for (let i = signs; i < signs + half; i += 16)
      v128.store(i + half, v128.xor(v128.load(i), v128.load(i + half)));
  }
}

/** `across` holds the same 16 bits of each of the eight words. */
function decodeEight(slots: usize, lanes: usize, across: usize): void {
  const bytes = usize(16) << usize(m);
  const run = min<usize>(bytes, 256);
  const one = i16x8.splat(1);
  for (let at: usize = 0; at < bytes; at += run) {
    for (let lane: usize = 0; lane < 8; lane++)
      store<u16>(across + 2 * lane, load<u16>(slots + lane * slotBytes + (at >> 7)));
    for (let i = at, bits = v128.load(across); i < at + run; i += 16, bits = i16x8.shr_u(bits, 1)) {
      v128.store(lanes + i, v128.or(i16x8.neg(v128.and(bits, one)), one));
    }
  }
  decodeNode(r, bytes, lanes, lanes + bytes, lanes + 2 * bytes);
  for (let at: usize = 0; at < bytes; at += run) {
    let bits = i16x8.splat(0);
    for (let i = at + run; i > at; i -= 16)
      bits = i16x8.sub(i16x8.add(bits, bits), v128.load(lanes + bytes + i - 16));
    v128.store(across, bits);
    for (let lane: usize = 0; lane < 8; lane++)
      store<u16>(slots + lane * slotBytes + (at >> 7), load<u16>(across + 2 * lane));
  }
}

/** For m ≤ 14. The words and the codewords have room for a multiple of eight. */
export function decodeBits(words: usize, count: i32, codewords: usize): void {
  const lanes = allocate(usize(48) << usize(m));
  const slots = allocate(8 * slotBytes + 16);
  for (; count > 0; count -= 8) {
    for (let lane: usize = 0; lane < 8; lane++, words += wordBytes)
      loadWord(slots + lane * slotBytes, words);
    decodeEight(slots, lanes, slots + 8 * slotBytes);
    for (let lane: usize = 0; lane < 8; lane++, codewords += wordBytes)
      copyRow(codewords, slots + lane * slotBytes, wordBytes);
  }
}
