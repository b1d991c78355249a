/**
 * A bit-sliced scan for near rows, 128 rows at a time. For q ≤ 4, and rows as in `tails.ts`.
 *
 * Bits i and i + 64 of each 16 bytes make a pair. Over GF(3) and GF(4) a pair is an entry, and over GF(2) it is two, so
 * rows differ in no more pairs than entries. For each pair and each of its four values, a slice has a bit for
 * each row that holds another value there. A probe picks one slice of each pair, and adders sum them.
 */
import { allocate, reserve } from "@mc/field/kernels";

/** The counters have seven bits. */
export const SIEVE_LIMIT = 128;

/** A slice is a cache line, for 512 rows. All slices of those rows lie together, as a page. */
const SLICE = 64;

let pages: usize = 0;
let pageBytes: usize = 0;
/** A multiple of 8. Those after it are zero in every row. */
let pairCount: i32 = 0;
/** For each pair, the place in a page of the slice that the probe picks. */
let picked: usize = 0;

/** Transposes the 64 × 64 bits in each lane of 64 vectors. */
function transposeLanes(block: usize): void {
  for (let size = 32, mask: u64 = u32.MAX_VALUE; size > 0; size >>= 1, mask ^= mask << size) {
    const kept = i64x2.splat(mask);
    for (let i = 0; i < 64; i = (i + size + 1) & ~size) {
      const low = block + (usize(i) << 4);
      const high = low + (usize(size) << 4);
      const swapped = v128.and(v128.xor(i64x2.shr_u(v128.load(low), size), v128.load(high)), kept);
      v128.store(low, v128.xor(v128.load(low), i64x2.shl(swapped, size)));
      v128.store(high, v128.xor(v128.load(high), swapped));
    }
  }
}

function addressOf(row: i32): usize {
  return pages + usize(row >> 9) * pageBytes + usize((row & 511) >> 3);
}

export function setSieve(rows: usize, count: i32, bytes: usize): void {
  pageBytes = 16 * bytes * SLICE;
  pages = (reserve(usize((count >> 9) + 1) * pageBytes + SLICE) + SLICE - 1) & ~(SLICE - 1);
  picked = allocate(16 * bytes);
  pairCount = 8;
  const block = reserve(1024);
  for (let first = 0; first < count; first += 64) {
    for (let part: usize = 0; part < bytes; part += 16) {
      for (let i = 0; i < 64; i++) {
        const row = rows + usize(min(first + i, count - 1)) * bytes;
        v128.store(block + (usize(i) << 4), v128.load(row + part));
      }
      transposeLanes(block);
      let at = addressOf(first) + 16 * part * SLICE;
      for (let i: usize = 0; i < 64; i++, at += 4 * SLICE) {
        const low = load<u64>(block + (i << 4));
        const high = load<u64>(block + (i << 4), 8);
        if (low | high) pairCount = max(pairCount, i32((4 * part + i) | 7) + 1);
        store<u64>(at, low | high);
        store<u64>(at + SLICE, ~low | high);
        store<u64>(at + 2 * SLICE, low | ~high);
        store<u64>(at + 3 * SLICE, ~low | ~high);
      }
    }
  }
}

export function setProbe(probe: usize): void {
  const step = i32x4.splat(SLICE);
  const own = i32x4(1, 2, 4, 8);
  const stride = i32x4.shl(step, 4);
  let first = i32x4.mul(step, i32x4(0, 4, 8, 12));
  for (let pair = 0; pair < pairCount; pair += 4, first = i32x4.add(first, stride)) {
    const at = probe + usize(((pair >> 6) << 4) | ((pair >> 3) & 7));
    const low = i32x4.eq(v128.and(i32x4.splat(load<u8>(at) >> u8(pair & 4)), own), own);
    const high = i32x4.eq(v128.and(i32x4.splat(load<u8>(at, 8) >> u8(pair & 4)), own), own);
    const offset = i32x4.add(v128.and(low, step), v128.and(high, i32x4.add(step, step)));
    v128.store(picked + (usize(pair) << 2), i32x4.add(first, offset));
  }
}

function sum(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function carry(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

/** Which of the 128 rows from address `at` on differ from the probe in `limit` pairs or more. */
function areFar(at: usize, limit: i32): v128 {
  // The counters start at 128 − limit, so a row is far once its counter overflows.
  const start = i8x16.splat(i8(SIEVE_LIMIT - limit));
  const zero = i8x16.splat(0);
  let ones = i8x16.lt_s(i16x8.shl(start, 7), zero);
  let twos = i8x16.lt_s(i16x8.shl(start, 6), zero);
  let fours = i8x16.lt_s(i16x8.shl(start, 5), zero);
  let eights = i8x16.lt_s(i16x8.shl(start, 4), zero);
  let sixteens = i8x16.lt_s(i16x8.shl(start, 3), zero);
  let thirtyTwos = i8x16.lt_s(i16x8.shl(start, 2), zero);
  let sixtyFours = i8x16.lt_s(i16x8.shl(start, 1), zero);
  let far = zero;
  for (let list = picked, end = list + (usize(pairCount) << 2); list < end; list += 32) {
    let a = v128.load(load<usize>(list) + at);
    let b = v128.load(load<usize>(list, 4) + at);
    let two = inline.always(carry(a, b, ones));
    ones = inline.always(sum(a, b, ones));
    a = v128.load(load<usize>(list, 8) + at);
    b = v128.load(load<usize>(list, 12) + at);
    let next = inline.always(carry(a, b, ones));
    ones = inline.always(sum(a, b, ones));
    const four = inline.always(carry(two, next, twos));
    twos = inline.always(sum(two, next, twos));

    a = v128.load(load<usize>(list, 16) + at);
    b = v128.load(load<usize>(list, 20) + at);
    two = inline.always(carry(a, b, ones));
    ones = inline.always(sum(a, b, ones));
    a = v128.load(load<usize>(list, 24) + at);
    b = v128.load(load<usize>(list, 28) + at);
    next = inline.always(carry(a, b, ones));
    ones = inline.always(sum(a, b, ones));
    const other = inline.always(carry(two, next, twos));
    twos = inline.always(sum(two, next, twos));

    const eight = inline.always(carry(four, other, fours));
    fours = inline.always(sum(four, other, fours));
    const sixteen = v128.and(eights, eight);
    const thirtyTwo = v128.and(sixteens, sixteen);
    const sixtyFour = v128.and(thirtyTwos, thirtyTwo);
    far = v128.or(far, v128.and(sixtyFours, sixtyFour));
    eights = v128.xor(eights, eight);
    sixteens = v128.xor(sixteens, sixteen);
    thirtyTwos = v128.xor(thirtyTwos, thirtyTwo);
    sixtyFours = v128.xor(sixtyFours, sixtyFour);
  }
  return far;
}

/** The first row from `row` on that may differ from the probe in fewer than `limit` ≥ 1 entries. It is `end` or more if none does. */
export function nextNear(row: i32, end: i32, limit: i32): i32 {
  for (let first = row & ~127; first < end; first += 128) {
    const far = inline.always(areFar(inline.always(addressOf(first)), limit));
    const passed = row - first;
    const low = passed >= 64 ? 0 : ~i64x2.extract_lane(far, 0) & (i64(-1) << max(0, passed));
    const high = ~i64x2.extract_lane(far, 1) & (i64(-1) << max(0, passed - 64));
    if (low | high) return first + i32(low ? ctz(low) : 64 + ctz(high));
  }
  return end;
}
