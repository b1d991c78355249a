/** Echelon forms and products. A matrix is its rows in order, `stride` bytes each (a multiple of 16). */
import { allocate, getInt, mark, release, setInt } from "./memory";
import { addScaled, scale, swapRows } from "./rows";
import { byteOfEntry, getEntry, inv, neg, order } from "./scalars";

/** With fewer binary rows than this, the tables below cost more than they save. */
const TABLE_ROWS = 256;
/** Bytes of each row handled at a time, so that the tables stay in the cache. */
const STRIP: usize = 128;

/** Scales a row to 1 in `column`, and clears that column in the other rows, from byte `from` on. */
export function pivot(
  matrix: usize,
  rows: i32,
  stride: usize,
  row: i32,
  column: i32,
  from: usize,
): void {
  const source = matrix + usize(row) * stride;
  scale(source + from, inv(getEntry(source, column)), stride - from);
  for (let i = 0; i < rows; i++) {
    const target = matrix + usize(i) * stride;
    const c = getEntry(target, column);
    if (c !== 0 && i !== row) addScaled(target + from, source + from, neg(c), stride - from);
  }
}

/** Gauss-Jordan elimination on columns `first` … `last` − 1, before which the rows are zero. */
function eliminate(
  matrix: usize,
  rows: i32,
  stride: usize,
  first: i32,
  last: i32,
  pivots: usize,
): i32 {
  let rank = 0;
  for (let column = first; column < last && rank < rows; column++) {
    let row = rank;
    while (row < rows && getEntry(matrix + usize(row) * stride, column) === 0) row++;
    if (row === rows) continue;
    if (row !== rank) swapRows(matrix + usize(row) * stride, matrix + usize(rank) * stride, stride);
    pivot(matrix, rows, stride, rank, column, byteOfEntry(column) & ~15);
    setInt(pivots, rank++, column);
  }
  return rank;
}

/**
 * The method of four Russians. Adds to row i the binary rows picked by the bits of the u64
 * `keys[i]`, from byte `from` on. `sources` holds their 64 addresses, and 0 for a zero row.
 */
function addPicked(
  matrix: usize,
  rows: i32,
  stride: usize,
  from: usize,
  keys: usize,
  sources: usize,
): void {
  const start = mark();
  const tables = allocate(8 * 256 * STRIP);
  for (; from < stride; from += STRIP) {
    const width = min(STRIP, stride - from);
    for (let bit = 0; bit < 64; bit++) {
      const source = usize(getInt(sources, bit));
      const table = tables + usize(bit >> 3) * 256 * STRIP;
      const half = STRIP << usize(bit & 7);
      for (let at: usize = 0; at < width; at += 16) {
        const part = source === 0 ? i64x2.splat(0) : v128.load(source + from + at);
        for (let sum = table + at; sum < table + half; sum += STRIP) {
          v128.store(sum + half, v128.xor(v128.load(sum), part));
        }
      }
    }
    addFromTables(matrix + from, rows, stride, width, keys, tables);
  }
  release(start);
}

function addFromTables(
  row: usize,
  rows: i32,
  stride: usize,
  width: usize,
  keys: usize,
  tables: usize,
): void {
  for (let i = 0; i < rows; i++, row += stride, keys += 8) {
    if (load<u64>(keys) === 0) continue;
    const t0 = tables + usize(load<u8>(keys, 0)) * STRIP;
    const t1 = tables + (usize(load<u8>(keys, 1)) + 256) * STRIP;
    const t2 = tables + (usize(load<u8>(keys, 2)) + 512) * STRIP;
    const t3 = tables + (usize(load<u8>(keys, 3)) + 768) * STRIP;
    const t4 = tables + (usize(load<u8>(keys, 4)) + 1024) * STRIP;
    const t5 = tables + (usize(load<u8>(keys, 5)) + 1280) * STRIP;
    const t6 = tables + (usize(load<u8>(keys, 6)) + 1536) * STRIP;
    const t7 = tables + (usize(load<u8>(keys, 7)) + 1792) * STRIP;
    for (let at: usize = 0; at < width; at += 16) {
      const low = v128.xor(sumOfTwo(t0 + at, t1 + at), sumOfTwo(t2 + at, t3 + at));
      const high = v128.xor(sumOfTwo(t4 + at, t5 + at), sumOfTwo(t6 + at, t7 + at));
      v128.store(row + at, v128.xor(v128.load(row + at), v128.xor(low, high)));
    }
  }
}

function sumOfTwo(x: usize, y: usize): v128 {
  return v128.xor(v128.load(x), v128.load(y));
}

/** Moves to the top as many rows as are independent on the 64 columns at byte `at`, and counts them. */
function raiseIndependent(matrix: usize, rows: i32, stride: usize, at: usize): i32 {
  const start = mark();
  const byLowestBit = allocate(64 * 8);
  let count = 0;
  for (let i = 0; i < rows && count < 64; i++) {
    let word = load<u64>(matrix + usize(i) * stride + at);
    while (word !== 0) {
      const slot = byLowestBit + (usize(ctz(word)) << 3);
      if (load<u64>(slot) === 0) {
        store<u64>(slot, word);
        swapRows(matrix + usize(i) * stride, matrix + usize(count++) * stride, stride);
      }
      word ^= load<u64>(slot);
    }
  }
  release(start);
  return count;
}

/** Reduced row echelon form, in place. Writes the pivot columns as i32 and returns the rank. */
export function echelonize(
  matrix: usize,
  rows: i32,
  columns: i32,
  stride: usize,
  pivots: usize,
): i32 {
  if (order !== 2 || rows < TABLE_ROWS) return eliminate(matrix, rows, stride, 0, columns, pivots);
  const start = mark();
  const keys = allocate(usize(rows) << 3);
  const sources = allocate(64 * 4);
  let rank = 0;
  for (let column = 0; column < columns && rank < rows; column += 64) {
    const at = usize(column >> 3);
    const top = matrix + usize(rank) * stride;
    const count = raiseIndependent(top, rows - rank, stride, at);
    if (count === 0) continue;
    eliminate(top, count, stride, column, column + 64, pivots + (usize(rank) << 2));
    memory.fill(sources, 0, 64 * 4);
    for (let i = 0; i < count; i++)
      setInt(sources, getInt(pivots, rank + i) - column, i32(top + usize(i) * stride));
    for (let i = 0; i < rows; i++) {
      const isPivot = i >= rank && i < rank + count;
      store<u64>(keys + (usize(i) << 3), isPivot ? 0 : load<u64>(matrix + usize(i) * stride + at));
    }
    addPicked(matrix, rows, stride, at & ~15, keys, sources);
    rank += count;
  }
  release(start);
  return rank;
}

/** target += left·right, where left is rows × inner. Target and right share `stride`. */
export function multiplyMatrices(
  target: usize,
  left: usize,
  right: usize,
  rows: i32,
  inner: i32,
  leftStride: usize,
  stride: usize,
): void {
  if (order !== 2 || rows < TABLE_ROWS) {
    for (let i = 0; i < rows; i++, target += stride, left += leftStride) {
      for (let j = 0; j < inner; j++)
        addScaled(target, right + usize(j) * stride, getEntry(left, j), stride);
    }
    return;
  }
  const start = mark();
  const keys = allocate(usize(rows) << 3);
  const sources = allocate(64 * 4);
  for (let j = 0; j < inner; j += 64) {
    for (let bit = 0; bit < 64; bit++)
      setInt(sources, bit, j + bit < inner ? i32(right + usize(j + bit) * stride) : 0);
    for (let i = 0; i < rows; i++)
      store<u64>(keys + (usize(i) << 3), load<u64>(left + usize(i) * leftStride + usize(j >> 3)));
    addPicked(target, rows, stride, 0, keys, sources);
  }
  release(start);
}
