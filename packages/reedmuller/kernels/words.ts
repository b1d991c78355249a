/**
 * Transforms, encoding and messages of one code RM(r, m).
 *
 * Bit i of a word is its value at the point, or its coefficient of the monomial, whose variables
 * are the bits of i. In a batch, each word or message takes whole bytes, lowest bit first.
 * Work is done in a slot: a word padded with zeros to at least 16 bytes.
 */
import { allocate, copyRow, getInt } from "@mc/field/kernels";

export let r: i32 = 0;
export let m: i32 = 0;
export let wordBytes: usize = 0;
export let slotBytes: usize = 0;
/** For each message bit, the i32 index of its monomial. */
let monomials: usize = 0;
let dimension: i32 = 0;
let systematic = false;
/** For d < 8, a u64 with the bits whose index has fewer than d ones. */
const belowDegree = memory.data(64);

export function setCode(
  order: i32,
  variables: i32,
  monomialList: usize,
  count: i32,
  isSystematic: bool,
): void {
  r = order;
  m = variables;
  wordBytes = usize(max(1, (1 << m) >> 3));
  slotBytes = max<usize>(16, wordBytes);
  monomials = monomialList;
  dimension = count;
  systematic = isSystematic;
  if (load<u64>(belowDegree, 56) !== 0) return;
  for (let d = 0; d < 8; d++) {
    let mask: u64 = 0;
    for (let i = 0; i < 64; i++) mask |= u64(popcnt(i) < d) << u64(i);
    store<u64>(belowDegree + (usize(d) << 3), mask);
  }
}

export function loadWord(slot: usize, word: usize): void {
  copyRow(slot, word, wordBytes);
  if (m < 7) store<u64>(slot, 0, 8);
  if (m < 6) store<u64>(slot, load<u64>(slot) & ((u64(1) << u64(1 << m)) - 1));
}

/** One pass of the transform inside 64-bit lanes. `lower` marks the bits whose index lacks the variable. */
function passInLanes(x: v128, variable: i32, lower: u32, upwards: bool): v128 {
  if (variable >= m) return x;
  const mask = variable === 5 ? i64x2.splat(0xffffffff) : i32x4.splat(lower);
  const step = 1 << variable;
  return v128.xor(
    x,
    upwards ? i64x2.shl(v128.and(x, mask), step) : v128.and(i64x2.shr_u(x, step), mask),
  );
}

/**
 * Replaces each bit by the sum over its subsets (`upwards`: coefficients to values) or over its
 * supersets (monomials to the Jennings basis). Each is its own inverse.
 */
export function transform(slot: usize, upwards: bool): void {
  const end = slot + slotBytes;
  const zero = i64x2.splat(0);
  for (let at = slot; at < end; at += 16) {
    let x = passInLanes(v128.load(at), 0, 0x55555555, upwards);
    x = passInLanes(x, 1, 0x33333333, upwards);
    x = passInLanes(x, 2, 0x0f0f0f0f, upwards);
    x = passInLanes(x, 3, 0x00ff00ff, upwards);
    x = passInLanes(x, 4, 0x0000ffff, upwards);
    x = passInLanes(x, 5, 0, upwards);
    if (m > 6 && upwards) x = v128.xor(x, v128.shuffle<u64>(zero, x, 0, 2));
    else if (m > 6) x = v128.xor(x, v128.shuffle<u64>(x, zero, 1, 2));
    v128.store(at, x);
  }
  for (let step: usize = 16; step < slotBytes; step <<= 1) {
    for (let block = slot; block < end; block += 2 * step) {
      for (let low = block; low < block + step; low += 16) {
        v128.store(upwards ? low + step : low, v128.xor(v128.load(low), v128.load(low + step)));
      }
    }
  }
}

/** Clears the bits whose index has `degree` ones or more. Returns whether they were all clear. */
function truncate(slot: usize, degree: i32): bool {
  let dropped: u64 = 0;
  for (let i: usize = 0; i < slotBytes; i += 8) {
    const mask = load<u64>(belowDegree + (usize(min(7, max(0, degree - i32(popcnt(i))))) << 3));
    dropped |= load<u64>(slot + i) & ~mask;
    store<u64>(slot + i, load<u64>(slot + i) & mask);
  }
  return dropped === 0;
}

/** rem(v) by G_ℓ, in place: drop the terms of degree ℓ or more in the Jennings basis. */
export function remainder(slot: usize): void {
  transform(slot, false);
  truncate(slot, m - r);
  transform(slot, false);
}

function getBit(bits: usize, i: i32): u32 {
  return (u32(load<u8>(bits + usize(i >> 3))) >> (i & 7)) & 1;
}

export function orBit(bits: usize, i: i32, bit: u32): void {
  store<u8>(bits + usize(i >> 3), u32(load<u8>(bits + usize(i >> 3))) | (bit << (i & 7)));
}

/** Writes the slot's bits at the monomials as one message. */
export function gatherMessage(slot: usize, message: usize): void {
  for (let i = 0; i < dimension; i += 8) {
    let byte: u32 = 0;
    for (let j = min(7, dimension - i - 1); j >= 0; j--)
      byte = (byte << 1) | getBit(slot, getInt(monomials, i + j));
    store<u8>(message + usize(i >> 3), byte);
  }
}

export function encodeWords(messages: usize, count: i32, words: usize): void {
  const slot = allocate(slotBytes);
  for (; count > 0; count--, messages += usize((dimension + 7) >> 3), words += wordBytes) {
    for (let i: usize = 0; i < slotBytes; i += 16) v128.store(slot + i, i64x2.splat(0));
    for (let i = 0; i < dimension; i++) orBit(slot, getInt(monomials, i), getBit(messages, i));
    transform(slot, true);
    if (systematic) {
      // Those were values at the points with at most r ones, which fix the coefficients of degree at most r.
      truncate(slot, r + 1);
      transform(slot, true);
    }
    copyRow(words, slot, wordBytes);
  }
}

/** Returns whether every word is a codeword. */
export function recoverMessages(words: usize, count: i32, messages: usize): bool {
  const slot = allocate(slotBytes);
  let valid = true;
  for (; count > 0; count--, messages += usize((dimension + 7) >> 3), words += wordBytes) {
    loadWord(slot, words);
    if (systematic) gatherMessage(slot, messages);
    transform(slot, true);
    if (!truncate(slot, r + 1)) valid = false;
    if (!systematic) gatherMessage(slot, messages);
  }
  return valid;
}
