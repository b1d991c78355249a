/**
 * The linear algebra of F4: reducing a batch of sparse rows by sparse pivot rows.
 *
 * A row is three i32: its length, the address of its i32 columns, and the address of its u32
 * coefficients. Pivot row c is monic and leads in column c, and its other columns are greater.
 * Rows are reduced many at a time, one to a SIMD lane: each column gets `width` bytes of entries.
 */
import {
  addScaled,
  allocate,
  characteristic,
  entryBits,
  getEntry,
  getInt,
  isZero,
  neg,
  order,
  setEntry,
} from "@mc/field/kernels";

const ROW: usize = 12;
const WIDEST: usize = 64;

/** Whether p² fits in 31 bits while p does not fit in a byte, so that reduction mod p can wait. */
function isLazy(): bool {
  return order === characteristic && order > 256 && order <= 46340;
}

/** Adds a product to four sums, keeping them below a multiple of p that is near 2^31. */
function accumulate(address: usize, factors: v128, c: v128, ceiling: v128): void {
  const sum = i32x4.add(v128.load(address), i32x4.mul(factors, c));
  v128.store(address, i32x4.min_u(sum, i32x4.sub(sum, ceiling)));
}

function cancelLazily(lanes: usize, factors: usize, row: usize): void {
  for (let lane = 0; lane < 16; lane++)
    setEntry(factors, lane, neg(u32(getInt(factors, lane)) % order));
  const ceiling = i32x4.splat((0x7fffffff / order) * order);
  const f0 = v128.load(factors);
  const f1 = v128.load(factors, 16);
  const f2 = v128.load(factors, 32);
  const f3 = v128.load(factors, 48);
  const columns = usize(getInt(row, 1));
  const coefficients = usize(getInt(row, 2));
  for (let i: usize = 4, end = usize(getInt(row, 0)) << 2; i < end; i += 4) {
    const target = lanes + usize(load<i32>(columns + i)) * WIDEST;
    const c = v128.load32_splat(coefficients + i);
    accumulate(target, f0, c, ceiling);
    accumulate(target + 16, f1, c, ceiling);
    accumulate(target + 32, f2, c, ceiling);
    accumulate(target + 48, f3, c, ceiling);
  }
}

function cancel(lanes: usize, factors: usize, row: usize, width: usize): void {
  for (let i = 1; i < getInt(row, 0); i++) {
    const target = lanes + usize(getInt(getInt(row, 1), i)) * width;
    addScaled(target, factors, neg(getInt(getInt(row, 2), i)), width);
  }
}

function reduceBatch(
  pivots: usize,
  pivotCount: i32,
  rows: usize,
  count: i32,
  lanes: usize,
  width: usize,
): void {
  for (let lane = 0; lane < count; lane++, rows += ROW) {
    for (let i = 0; i < getInt(rows, 0); i++) {
      setEntry(lanes + usize(getInt(getInt(rows, 1), i)) * width, lane, getInt(getInt(rows, 2), i));
    }
  }
  for (let c = 0; c < pivotCount; c++, pivots += ROW) {
    const factors = lanes + usize(c) * width;
    if (isZero(factors, width)) continue;
    if (isLazy()) cancelLazily(lanes, factors, pivots);
    else cancel(lanes, factors, pivots, width);
  }
}

function unpackLanes(
  lanes: usize,
  width: usize,
  columns: i32,
  count: i32,
  result: usize,
  stride: usize,
): void {
  for (let c = 0; c < columns; c++, lanes += width) {
    if (isZero(lanes, width)) continue;
    for (let lane = 0; lane < count; lane++)
      setEntry(result + usize(lane) * stride, c, getEntry(lanes, lane) % order);
  }
}

/** Writes what is left of each row in the columns that have no pivot, as a dense matrix. */
export function reduceRows(
  pivots: usize,
  pivotCount: i32,
  rows: usize,
  rowCount: i32,
  columns: i32,
  result: usize,
  stride: usize,
): void {
  const width = isLazy() ? WIDEST : min(WIDEST, ((usize(rowCount) * entryBits + 127) >> 7) << 4);
  const batch = i32((width << 3) / entryBits);
  const lanes = allocate(usize(columns) * width);
  for (let first = 0; first < rowCount; first += batch) {
    const count = min(batch, rowCount - first);
    memory.fill(lanes, 0, usize(columns) * width);
    reduceBatch(pivots, pivotCount, rows + usize(first) * ROW, count, lanes, width);
    unpackLanes(
      lanes + usize(pivotCount) * width,
      width,
      columns - pivotCount,
      count,
      result + usize(first) * stride,
      stride,
    );
  }
}
