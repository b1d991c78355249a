/**
 * A polynomial in x times a list of slices, each `width` bytes wide.
 *
 * A term list is an i32 count, then an (exponent, coefficient) pair of i32 for each non-zero term,
 * ascending. Buffers have `MARGIN` bytes on both sides, and those of a source are zero.
 */
import { addScaled, allocate, getCoefficient, getInt, order, setInt } from "@mc/field/kernels";

const MARGIN: usize = 128;

export function newBuffer(bytes: usize): usize {
  return allocate(bytes + 2 * MARGIN) + MARGIN;
}

export function listTerms(polynomial: usize, length: i32): usize {
  const terms = allocate(usize(length + 1) << 3);
  let count = 0;
  for (let j = 0; j < length; j++) {
    const c = getCoefficient(polynomial, j);
    setInt(terms, 2 * count + 1, j);
    setInt(terms, 2 * count + 2, c);
    count += i32(c !== 0);
  }
  setInt(terms, 0, count);
  return terms;
}

/** Over GF(2), 128 bytes of the product stay in registers while every term is added to them. */
function gather(
  target: usize,
  targetBytes: i32,
  source: usize,
  sourceBytes: i32,
  first: i32,
  terms: usize,
  width: i32,
): void {
  const end = terms + 4 + (usize(getInt(terms, 0)) << 3);
  let low = terms + 4;
  let high = low;
  for (let at = first; at < first + targetBytes; at += 128, target += 128) {
    while (high < end && load<i32>(high) * width < at + 128) high += 8;
    while (low < high && load<i32>(low) * width <= at - sourceBytes) low += 8;
    let s0 = v128.load(target);
    let s1 = v128.load(target, 16);
    let s2 = v128.load(target, 32);
    let s3 = v128.load(target, 48);
    let s4 = v128.load(target, 64);
    let s5 = v128.load(target, 80);
    let s6 = v128.load(target, 96);
    let s7 = v128.load(target, 112);
    for (let term = low; term < high; term += 8) {
      const from = source + usize(at - load<i32>(term) * width);
      s0 = v128.xor(s0, v128.load(from));
      s1 = v128.xor(s1, v128.load(from, 16));
      s2 = v128.xor(s2, v128.load(from, 32));
      s3 = v128.xor(s3, v128.load(from, 48));
      s4 = v128.xor(s4, v128.load(from, 64));
      s5 = v128.xor(s5, v128.load(from, 80));
      s6 = v128.xor(s6, v128.load(from, 96));
      s7 = v128.xor(s7, v128.load(from, 112));
    }
    v128.store(target, s0);
    v128.store(target, s1, 16);
    v128.store(target, s2, 32);
    v128.store(target, s3, 48);
    v128.store(target, s4, 64);
    v128.store(target, s5, 80);
    v128.store(target, s6, 96);
    v128.store(target, s7, 112);
  }
}

/** Adds `count` slices of the product, from slice `first` on. The next ones may spill into the margin. */
export function addConvolution(
  target: usize,
  count: i32,
  source: usize,
  slices: i32,
  first: i32,
  terms: usize,
  width: usize,
): void {
  if (order === 2) {
    gather(
      target,
      count * i32(width),
      source,
      slices * i32(width),
      first * i32(width),
      terms,
      i32(width),
    );
    return;
  }
  for (let t = 0; t < getInt(terms, 0); t++) {
    const j = getInt(terms, 2 * t + 1);
    const from = max(first, j);
    const to = min(first + count, j + slices);
    if (from >= to) continue;
    addScaled(
      target + usize(from - first) * width,
      source + usize(from - j) * width,
      getInt(terms, 2 * t + 2),
      usize(to - from) * width,
    );
  }
}
