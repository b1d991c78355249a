/** Light words from information sets. A matrix is systematic, with rows of `stride` bytes (a multiple of 16). */
import {
  addScaled,
  allocate,
  characteristic,
  copyRow,
  distance,
  getEntry,
  getInt,
  mark,
  neg,
  order,
  pivot,
  release,
} from "@mc/field/kernels";

/**
 * Changes one position of the information set at random, `steps` times, and weighs each row and its
 * difference with the new one. Returns the least weight below `lightest`, with that word in `found`.
 * A row may end with tags after `width` bytes, and a word then counts only if those are not zero.
 */
export function walk(
  matrix: usize,
  rows: i32,
  columns: i32,
  width: usize,
  stride: usize,
  steps: i32,
  seed: u32,
  lightest: i32,
  found: usize,
): i32 {
  const zero = allocate(stride);
  let state = u64(seed);
  for (; steps > 0; steps--) {
    state = state * ((u64(0x5851f42d) << 32) | 0x4c957f2d) + 1;
    const row = i32(u32(state >> 40) % u32(rows));
    const source = matrix + usize(row) * stride;
    let column = i32(u32(state >> 16) % u32(columns));
    while (getEntry(source, column) === 0) column = (column + 1) % columns;
    pivot(matrix, rows, stride, row, column, 0);
    for (let i = 0; i < 2 * rows; i++) {
      const word = matrix + usize(i >> 1) * stride;
      const other = i & 1 ? source : zero;
      const weight = distance(word, other, width);
      if (weight === 0 || weight >= lightest) continue;
      if (width < stride && distance(word + width, other + width, stride - width) === 0) continue;
      lightest = weight;
      copyRow(found, word, stride);
      addScaled(found, other, characteristic - 1, stride);
    }
  }
  return lightest;
}

/** Tries every multiple of `misses` more rows. `word` is followed by room for that many words, and a zero one. */
function tryRows(
  word: usize,
  row: usize,
  end: usize,
  stride: usize,
  misses: i32,
  most: i32,
  error: usize,
): bool {
  const next = word + stride;
  if (misses === 0) {
    if (distance(word, next, stride) > most) return false;
    copyRow(error, word, stride);
    return true;
  }
  for (; row < end; row += stride) {
    for (let c: u32 = 1; c < order; c++) {
      copyRow(next, word, stride);
      addScaled(next, row, c, stride);
      if (tryRows(next, row + stride, end, stride, misses - 1, most, error)) return true;
    }
  }
  return false;
}

/** Looks for an error of weight ≤ `most` that explains the word and has `misses` entries on the pivots. */
export function findError(
  word: usize,
  matrix: usize,
  pivots: usize,
  rows: i32,
  stride: usize,
  misses: i32,
  most: i32,
  error: usize,
): bool {
  const start = mark();
  const rest = allocate(usize(misses + 2) * stride);
  copyRow(rest, word, stride);
  for (let i = 0; i < rows; i++)
    addScaled(rest, matrix + usize(i) * stride, neg(getEntry(word, getInt(pivots, i))), stride);
  const found = tryRows(rest, matrix, matrix + usize(rows) * stride, stride, misses, most, error);
  release(start);
  return found;
}
