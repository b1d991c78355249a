/** The linear algebra of FGLM, on normal forms: rows with one entry for each standard monomial. */
import {
  add,
  addScaled,
  getEntry,
  getInt,
  inv,
  neg,
  scale,
  setEntry,
  setInt,
} from "@mc/field/kernels";

/**
 * target += x·source. For each standard monomial m, `images` holds the index of x·m, or ~j if
 * x·m is not standard and has row j of `border` as its normal form.
 */
export function addMultiple(
  target: usize,
  source: usize,
  images: usize,
  size: i32,
  border: usize,
  stride: usize,
): void {
  for (let m = 0; m < size; m++) {
    const c = getEntry(source, m);
    if (c === 0) continue;
    const image = getInt(images, m);
    if (image >= 0) setEntry(target, image, add(getEntry(target, image), c));
    else addScaled(target, border + usize(~image) * stride, c, stride);
  }
}

/**
 * Reduces row `count` by the rows before it, whose pivot columns are in `pivots`. If something is
 * left in its first `size` entries, makes that a pivot too and returns true.
 */
export function extendEchelon(
  rows: usize,
  count: i32,
  stride: usize,
  pivots: usize,
  size: i32,
): bool {
  const row = rows + usize(count) * stride;
  for (let i = 0; i < count; i++)
    addScaled(row, rows + usize(i) * stride, neg(getEntry(row, getInt(pivots, i))), stride);
  for (let column = 0; column < size; column++) {
    const c = getEntry(row, column);
    if (c === 0) continue;
    scale(row, inv(c), stride);
    setInt(pivots, count, column);
    return true;
  }
  return false;
}
