/**
 * A polynomial in x times a list of slices, each `width` bytes wide.
 *
 * A term list is an i32 count, then an (exponent, coefficient) pair of i32 for each non-zero term,
 * ascending. Buffers have a tile of margin on both sides, and those of a source are zero.
 */
import {
  addScaled,
  allocate,
  copyRow,
  getCoefficient,
  getInt,
  mark,
  order,
  release,
  reserve,
  setInt,
} from "@mc/field/kernels";
import { addTile, hasTiles, TILE } from "./gather";

/** From this many terms on, a binary polynomial is taken `WINDOW` coefficients at a time. */
const MANY_TERMS = 32;
const WINDOW = 4;

export function newBuffer(bytes: usize): usize {
  return allocate(bytes + 2 * TILE) + TILE;
}

export function listTerms(polynomial: usize, length: i32): usize {
  const terms = reserve(usize(length + 1) << 3);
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

/** Writes the terms of `gather.ts`, and returns their end. With a `pitch`, each stands for a window, whose multiple lies that far on. */
function toOffsets(offsets: usize, terms: usize, width: usize, pitch: usize): usize {
  const count = getInt(terms, 0);
  for (let t = 0; t < count; offsets += 8) {
    const exponent = getInt(terms, 2 * t + 1);
    let c = order === 2 ? 0 : getInt(terms, 2 * t + 2);
    for (t++; pitch > 0 && t < count && getInt(terms, 2 * t + 1) < exponent + WINDOW; t++)
      c += i32(pitch) << (getInt(terms, 2 * t + 1) - exponent - 1);
    setInt(offsets, 0, exponent * i32(width));
    setInt(offsets, 1, c);
  }
  return offsets;
}

/** The source times each binary polynomial below degree `WINDOW` with a constant term, `pitch` apart. */
function windowMultiples(source: usize, bytes: usize, width: usize, pitch: usize): usize {
  const table = reserve((pitch << (WINDOW - 1)) + TILE) + TILE;
  memory.fill(table - TILE, 0, TILE + pitch);
  memory.copy(table, source, bytes);
  for (let size = pitch, shift = width; size < pitch << (WINDOW - 1); size <<= 1, shift += width) {
    for (let from = table; from < table + size; from += pitch) {
      copyRow(from + size, from, shift);
      for (let at = shift; at < pitch; at += 16)
        v128.store(from + size + at, v128.xor(v128.load(from + at), v128.load(table + at - shift)));
    }
  }
  return table;
}

function gather(
  target: usize,
  first: usize,
  last: usize,
  source: usize,
  bytes: usize,
  terms: usize,
  width: usize,
): void {
  const start = mark();
  const isWindowed = order === 2 && getInt(terms, 0) >= MANY_TERMS;
  const extent = isWindowed ? bytes + (WINDOW - 1) * width : bytes;
  const pitch = isWindowed ? (extent + TILE + 15) & ~15 : 0;
  let low = reserve(usize(getInt(terms, 0)) << 3);
  const end = toOffsets(low, terms, width, pitch);
  if (isWindowed) source = windowMultiples(source, bytes, width, pitch);
  for (let at = first, high = low; at < last; at += TILE, target += TILE) {
    while (high < end && load<usize>(high) < at + TILE) high += 8;
    while (low < high && load<usize>(low) + extent <= at) low += 8;
    if (low < high) inline.always(addTile(target, source + at, low, high));
  }
  release(start);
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
  if (hasTiles()) {
    gather(
      target,
      usize(first) * width,
      usize(first + count) * width,
      source,
      usize(slices) * width,
      terms,
      width,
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

/** Adds bytes `from` … `to` − 1 of the product modulo x^slices − 1, where the slices take `bytes`. */
function addRotated(
  target: usize,
  source: usize,
  bytes: usize,
  terms: usize,
  width: usize,
  from: usize,
  to: usize,
): void {
  for (let t = 0; t < getInt(terms, 0); t++) {
    const shift = usize(getInt(terms, 2 * t + 1)) * width;
    const middle = min(max(from, shift), to);
    addScaled(
      target + from,
      source + bytes - shift + from,
      getInt(terms, 2 * t + 2),
      middle - from,
    );
    addScaled(target + middle, source + middle - shift, getInt(terms, 2 * t + 2), to - middle);
  }
}

/**
 * The cyclic product with a polynomial of a few terms, on whole rows where they lie: copying them into
 * buffers would cost more than the product. The first `skip` bytes of each slice of the source are zero.
 */
export function addShortProduct(
  target: usize,
  source: usize,
  slices: i32,
  terms: usize,
  width: usize,
  skip: usize,
): void {
  const bytes = usize(slices) * width;
  const head = hasTiles() ? usize(getInt(terms, 2 * getInt(terms, 0) - 1)) * width : bytes;
  addRotated(target, source, bytes, terms, width, 0, head);
  if (head === bytes) return;
  const offsets = reserve(usize(getInt(terms, 0)) << 3);
  const end = toOffsets(offsets, terms, width, 0);
  const used = (width - skip + TILE - 1) & ~(TILE - 1);
  let at = head;
  for (; used < width && at < bytes; at += width) {
    for (let tile = at + width - used; tile < at + width; tile += TILE)
      addTile(target + tile, source + tile, offsets, end);
  }
  for (; at + TILE <= bytes; at += TILE)
    inline.always(addTile(target + at, source + at, offsets, end));
  addRotated(target, source, bytes, terms, width, at, bytes);
}
