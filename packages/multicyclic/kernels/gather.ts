/**
 * Sums of shifted copies of a source, where a tile of the sum stays in registers while every term is
 * added to it. A term is a pair of i32: an offset in bytes, and a coefficient. `end` is after the last.
 */
import { characteristic, lowered, order, timesConstant } from "@mc/field/kernels";

export const TILE: usize = 128;

/** Over GF(2). The coefficient says which copy of the source: how far it lies from the first. */
function addBinaryTile(target: usize, source: usize, term: usize, end: usize): void {
  let s0 = v128.load(target, 0);
  let s1 = v128.load(target, 16);
  let s2 = v128.load(target, 32);
  let s3 = v128.load(target, 48);
  let s4 = v128.load(target, 64);
  let s5 = v128.load(target, 80);
  let s6 = v128.load(target, 96);
  let s7 = v128.load(target, 112);
  for (; term < end; term += 8) {
    const from = source - load<usize>(term) + load<usize>(term, 4);
    s0 = v128.xor(s0, v128.load(from, 0));
    s1 = v128.xor(s1, v128.load(from, 16));
    s2 = v128.xor(s2, v128.load(from, 32));
    s3 = v128.xor(s3, v128.load(from, 48));
    s4 = v128.xor(s4, v128.load(from, 64));
    s5 = v128.xor(s5, v128.load(from, 80));
    s6 = v128.xor(s6, v128.load(from, 96));
    s7 = v128.xor(s7, v128.load(from, 112));
  }
  v128.store(target, s0, 0);
  v128.store(target, s1, 16);
  v128.store(target, s2, 32);
  v128.store(target, s3, 48);
  v128.store(target, s4, 64);
  v128.store(target, s5, 80);
  v128.store(target, s6, 96);
  v128.store(target, s7, 112);
}

/** As `addBinaryTile`, for any whole number of vectors of one source. */
export function addBinaryRun(
  target: usize,
  source: usize,
  bytes: usize,
  first: usize,
  end: usize,
): void {
  for (; bytes >= 64; bytes -= 64, target += 64, source += 64) {
    let s0 = v128.load(target, 0);
    let s1 = v128.load(target, 16);
    let s2 = v128.load(target, 32);
    let s3 = v128.load(target, 48);
    for (let term = first; term < end; term += 8) {
      const from = source - load<usize>(term);
      s0 = v128.xor(s0, v128.load(from, 0));
      s1 = v128.xor(s1, v128.load(from, 16));
      s2 = v128.xor(s2, v128.load(from, 32));
      s3 = v128.xor(s3, v128.load(from, 48));
    }
    v128.store(target, s0, 0);
    v128.store(target, s1, 16);
    v128.store(target, s2, 32);
    v128.store(target, s3, 48);
  }
  for (; bytes > 0; bytes -= 16, target += 16, source += 16) {
    let sum = v128.load(target);
    for (let term = first; term < end; term += 8)
      sum = v128.xor(sum, v128.load(source - load<usize>(term)));
    v128.store(target, sum);
  }
}

function addReduced(target: usize, sum: v128, c: v128, ratio: v128): void {
  const p = i32x4.splat(order);
  v128.store(
    target,
    lowered(i32x4.add(v128.load(target), inline.always(timesConstant(sum, c, ratio, p))), p),
  );
}

/** Below 2^15 a product is one instruction, and many fit in a lane before it must be reduced. */
function addNarrowTile(target: usize, source: usize, term: usize, end: usize): void {
  const one = i32x4.splat(1);
  const ratio = i32x4.splat(u32.MAX_VALUE / order);
  const run = usize(u32.MAX_VALUE / (order * order)) << 3;
  while (term < end) {
    let s0 = i32x4.splat(0);
    let s1 = i32x4.splat(0);
    let s2 = i32x4.splat(0);
    let s3 = i32x4.splat(0);
    let s4 = i32x4.splat(0);
    let s5 = i32x4.splat(0);
    let s6 = i32x4.splat(0);
    let s7 = i32x4.splat(0);
    for (const stop = min(end, term + run); term < stop; term += 8) {
      const from = source - load<usize>(term);
      const c = v128.load_splat<u32>(term, 4);
      s0 = i32x4.add(s0, i32x4.dot_i16x8_s(v128.load(from, 0), c));
      s1 = i32x4.add(s1, i32x4.dot_i16x8_s(v128.load(from, 16), c));
      s2 = i32x4.add(s2, i32x4.dot_i16x8_s(v128.load(from, 32), c));
      s3 = i32x4.add(s3, i32x4.dot_i16x8_s(v128.load(from, 48), c));
      s4 = i32x4.add(s4, i32x4.dot_i16x8_s(v128.load(from, 64), c));
      s5 = i32x4.add(s5, i32x4.dot_i16x8_s(v128.load(from, 80), c));
      s6 = i32x4.add(s6, i32x4.dot_i16x8_s(v128.load(from, 96), c));
      s7 = i32x4.add(s7, i32x4.dot_i16x8_s(v128.load(from, 112), c));
    }
    inline.always(addReduced(target + 0, s0, one, ratio));
    inline.always(addReduced(target + 16, s1, one, ratio));
    inline.always(addReduced(target + 32, s2, one, ratio));
    inline.always(addReduced(target + 48, s3, one, ratio));
    inline.always(addReduced(target + 64, s4, one, ratio));
    inline.always(addReduced(target + 80, s5, one, ratio));
    inline.always(addReduced(target + 96, s6, one, ratio));
    inline.always(addReduced(target + 112, s7, one, ratio));
  }
}

/** Whether `addTile` serves the current field. */
export function hasTiles(): bool {
  return order === 2 || (order > 256 && order < 1 << 15 && order === characteristic);
}

export function addTile(target: usize, source: usize, term: usize, end: usize): void {
  if (order === 2) inline.always(addBinaryTile(target, source, term, end));
  else addNarrowTile(target, source, term, end);
}
