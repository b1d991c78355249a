/**
 * Products in GF(2)[x], packed eight coefficients to a byte: a comb for 64 bytes, Karatsuba's method
 * above that, and Schönhage's transform for the longest.
 */

import { allocate, mark, release, reserve } from "./memory";
import { copyRow, xorRow } from "./rows";
import { addPieces, transformPieces } from "./schoenhage";

const UNIT: usize = 64;
const ROW: usize = 80;

function shiftedUp(row: usize, bits: i32): v128 {
  return v128.or(i64x2.shl(v128.load(row), bits), i64x2.shr_u(v128.load(row - 8), 64 - bits));
}

/** The 16 multiples of one unit. Each row ends with zeros, and so do the bytes before the table. */
function tabulate(table: usize, b: usize): void {
  copyRow(table + ROW, b, UNIT);
  for (let at: usize = 0; at < ROW; at += 16) {
    const one = v128.load(table + at, 80);
    const two = shiftedUp(table + ROW + at, 1);
    const three = v128.xor(one, two);
    const four = shiftedUp(table + ROW + at, 2);
    const eight = shiftedUp(table + ROW + at, 3);
    for (let i: usize = 0; i < 4; i++) {
      const base =
        i === 0 ? i64x2.splat(0) : i === 1 ? four : i === 2 ? eight : v128.xor(four, eight);
      const row = table + 4 * i * ROW + at;
      v128.store(row, base);
      v128.store(row, v128.xor(base, one), 80);
      v128.store(row, v128.xor(base, two), 160);
      v128.store(row, v128.xor(base, three), 240);
    }
  }
}

function carried(low: v128, high: v128): v128 {
  return v128.shuffle<u8>(
    low,
    high,
    15,
    16,
    17,
    18,
    19,
    20,
    21,
    22,
    23,
    24,
    25,
    26,
    27,
    28,
    29,
    30,
  );
}

/** Writes the tabled unit times the low or the high nibbles of `a`, by Horner's rule on the bytes of each vector. */
function comb(target: usize, a: usize, table: usize, shift: u8): void {
  const zero = i64x2.splat(0);
  let s0 = zero;
  let s1 = zero;
  let s2 = zero;
  let s3 = zero;
  let s4 = zero;
  let s5 = zero;
  let s6 = zero;
  let s7 = zero;
  for (let left: usize = 16; left > 0; left--) {
    const i = left - 1;
    s7 = carried(s6, s7);
    s6 = carried(s5, s6);
    s5 = carried(s4, s5);
    s4 = carried(s3, s4);
    s3 = carried(s2, s3);
    s2 = carried(s1, s2);
    s1 = carried(s0, s1);
    s0 = carried(zero, s0);
    let row = table + usize((load<u8>(a + i, 0) >> shift) & 15) * ROW;
    s0 = v128.xor(s0, v128.load(row, 0));
    s1 = v128.xor(s1, v128.load(row, 16));
    s2 = v128.xor(s2, v128.load(row, 32));
    s3 = v128.xor(s3, v128.load(row, 48));
    s4 = v128.xor(s4, v128.load(row, 64));
    row = table + usize((load<u8>(a + i, 16) >> shift) & 15) * ROW;
    s1 = v128.xor(s1, v128.load(row, 0));
    s2 = v128.xor(s2, v128.load(row, 16));
    s3 = v128.xor(s3, v128.load(row, 32));
    s4 = v128.xor(s4, v128.load(row, 48));
    s5 = v128.xor(s5, v128.load(row, 64));
    row = table + usize((load<u8>(a + i, 32) >> shift) & 15) * ROW;
    s2 = v128.xor(s2, v128.load(row, 0));
    s3 = v128.xor(s3, v128.load(row, 16));
    s4 = v128.xor(s4, v128.load(row, 32));
    s5 = v128.xor(s5, v128.load(row, 48));
    s6 = v128.xor(s6, v128.load(row, 64));
    row = table + usize((load<u8>(a + i, 48) >> shift) & 15) * ROW;
    s3 = v128.xor(s3, v128.load(row, 0));
    s4 = v128.xor(s4, v128.load(row, 16));
    s5 = v128.xor(s5, v128.load(row, 32));
    s6 = v128.xor(s6, v128.load(row, 48));
    s7 = v128.xor(s7, v128.load(row, 64));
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

/** Writes the product of `units` units each. `table` has room for 16 rows, and `scratch` for 4·units + 128 units. */
function multiplyUnits(
  target: usize,
  a: usize,
  b: usize,
  units: usize,
  table: usize,
  scratch: usize,
): void {
  if (units === 1) {
    tabulate(table, b);
    v128.store(scratch, i64x2.splat(0));
    comb(target, a, table, 0);
    comb(scratch + 16, a, table, 4);
    for (let at: usize = 0; at < 2 * UNIT; at += 16)
      v128.store(target + at, v128.xor(v128.load(target + at), shiftedUp(scratch + 16 + at, 4)));
    return;
  }
  const half = (units + 1) >> 1;
  const low = half * UNIT;
  const high = units * UNIT - low;
  const middle = scratch + 2 * low;
  multiplyUnits(target, a, b, half, table, scratch);
  multiplyUnits(target + 2 * low, a + low, b + low, units - half, table, scratch);
  for (let at: usize = 0; at < low; at += 16) {
    const mask = i32x4.splat(at < high ? -1 : 0);
    v128.store(scratch + at, v128.xor(v128.load(a + at), v128.and(mask, v128.load(a + low + at))));
    v128.store(
      scratch + low + at,
      v128.xor(v128.load(b + at), v128.and(mask, v128.load(b + low + at))),
    );
  }
  multiplyUnits(middle, scratch, scratch + low, half, table, middle + 2 * low);
  xorRow(middle, target, 2 * low);
  xorRow(middle, target + 2 * low, 2 * high);
  xorRow(target + low, middle, low + high);
}

function unitsIn(bytes: usize): usize {
  return (bytes + UNIT - 1) / UNIT;
}

/** Rough cycles. */
function karatsubaCost(units: usize): f64 {
  if (units === 1) return 900;
  const half = karatsubaCost((units + 1) >> 1);
  return half * (units & 1 && units < 16 ? 2.6 : 3) + f64(30 * units);
}

/** The bytes of a piece, when a product of `total` bytes is cut into `count`. */
function pieceBytes(total: usize, count: usize): usize {
  const step = count / 3;
  return max<usize>(2, ((total + count - 1) / count + step - 1) / step) * step;
}

/** How many pieces Schönhage's transform should take, or 0 if Karatsuba's method is faster. */
function bestCount(bytes: usize, total: usize): usize {
  let best: usize = 0;
  let least = karatsubaCost(unitsIn(bytes));
  for (let count: usize = 27, levels = 3; count * count <= 12 * total; count *= 3, levels++) {
    const piece = pieceBytes(total, count);
    const cost = f64(count) * (karatsubaCost(unitsIn(2 * piece)) + f64(piece) * f64(2 + levels));
    if (cost >= least) continue;
    best = count;
    least = cost;
  }
  return best;
}

function addBySchoenhage(
  target: usize,
  a: usize,
  aBytes: usize,
  b: usize,
  bBytes: usize,
  count: usize,
): void {
  const total = aBytes + bBytes;
  const L = pieceBytes(total, count);
  const x = transformPieces(a, aBytes, count, L);
  const y = transformPieces(b, bBytes, count, L);
  const product = allocate(4 * L);
  for (let i: usize = 0; i < count; i++) {
    const element = x + 3 * i * L;
    addBinaryProduct(product, element, 2 * L, y + 3 * i * L, 2 * L);
    // x^2L = x^L + 1, and x^3L = 1.
    xorRow(product, product + 3 * L, L);
    xorRow(product, product + 2 * L, L);
    xorRow(product + L, product + 2 * L, L);
    memory.copy(element, product, 2 * L);
    memory.fill(product, 0, 4 * L);
  }
  addPieces(target, total, x, y, count, L);
}

/** target += a·b. The target has aBytes + bBytes. */
export function addBinaryProduct(
  target: usize,
  a: usize,
  aBytes: usize,
  b: usize,
  bBytes: usize,
): void {
  if (aBytes < bBytes) {
    addBinaryProduct(target, b, bBytes, a, aBytes);
    return;
  }
  if (bBytes === 0) return;
  const start = mark();
  const count = bBytes > 2048 && aBytes < 3 * bBytes ? bestCount(aBytes, aBytes + bBytes) : 0;
  const units = unitsIn(4 * aBytes <= 5 * bBytes ? aBytes : bBytes);
  const size = units * UNIT;
  if (count > 0) addBySchoenhage(target, a, aBytes, b, bBytes, count);
  else if (aBytes > size) {
    for (let at: usize = 0; at < aBytes; at += size)
      addBinaryProduct(target + at, a + at, min(size, aBytes - at), b, bBytes);
  } else {
    const operands = allocate(4 * size);
    memory.copy(operands, a, aBytes);
    memory.copy(operands + size, b, bBytes);
    const table = allocate(16 * ROW + 16) + 16;
    multiplyUnits(
      operands + 2 * size,
      operands,
      operands + size,
      units,
      table,
      reserve(4 * size + 128 * UNIT),
    );
    xorRow(target, operands + 2 * size, aBytes + bBytes);
  }
  release(start);
}
