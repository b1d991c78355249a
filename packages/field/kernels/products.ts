/** Products of univariate polynomials, by the method that suits the field and the length. */

import { addBinaryProduct } from "./binary-products";
import { addByKaratsuba } from "./karatsuba";
import { allocate, mark, release, reserve, setInt } from "./memory";
import { addCyclicProducts, transformSize } from "./odd-products";
import { bytesOf, entryOf, lengthOf, sizedCopy } from "./polynomials";
import { addScaled, packBits, unpackBits, xorRow } from "./rows";
import {
  characteristic,
  coefficientBytes,
  fieldDegree,
  getCoefficient,
  hasByteLanes,
  mul,
  order,
  setCoefficient,
} from "./scalars";

/** From this length of the shorter factor on, Karatsuba's method is the slower. */
function longFrom(): i32 {
  if (order === 2) return 192;
  if (characteristic === 2) return order > 256 ? 48 : order > 16 ? 1 << 15 : 1 << 13;
  if (hasByteLanes()) return 1024;
  return fieldDegree === 1 ? 64 : 48 * fieldDegree;
}

/** Kronecker's substitution into bits: 1 for a coefficient of GF(2), and else whole bytes with room for its square. */
function packedBytes(length: i32): usize {
  return order === 2
    ? usize(length + 7) >> 3
    : usize(length) << (order <= 16 ? 0 : order <= 256 ? 1 : 2);
}

function packed(polynomial: usize, length: i32): usize {
  if (order > 2 && packedBytes(1) === coefficientBytes) return polynomial;
  const bits = reserve(packedBytes(length) + 16);
  if (order === 2) packBits(bits, polynomial, length);
  else
    for (let i: usize = 0; i < usize(length); i += 8)
      v128.store(bits + 2 * i, v128.load8x8_u(polynomial + i));
  return bits;
}

function addPacked(target: usize, bits: usize, length: i32): void {
  if (order === 2) {
    const start = mark();
    const coefficients = reserve(usize(length + 16));
    unpackBits(coefficients, bits, length);
    xorRow(target, coefficients, usize(length));
    release(start);
    return;
  }
  const overflow = mul(order >> 1, 2);
  const width = packedBytes(1);
  for (let i = 0; i < length; i++, bits += width) {
    const x = load<u32>(bits) & (u32.MAX_VALUE >> u32(32 - 8 * width));
    setCoefficient(
      target,
      i,
      getCoefficient(target, i) ^ (x & (order - 1)) ^ mul(x >> u32(fieldDegree), overflow),
    );
  }
}

export function longest(list: usize, count: i32): i32 {
  let most = 0;
  for (let i = 0; i < count; i++) most = max(most, lengthOf(entryOf(list, i)));
  return most;
}

/** What has wrapped round is the top of the product, which the top of the factors gives. */
function unwrap(target: usize, a: usize, b: usize, size: i32): void {
  const aFrom = max(0, size - lengthOf(b) + 1);
  const bFrom = max(0, size - lengthOf(a) + 1);
  const excess = lengthOf(a) + lengthOf(b) - 1 - size;
  if (excess <= 0 || lengthOf(a) === 0 || lengthOf(b) === 0) return;
  const start = mark();
  const top = allocate(bytesOf(2 * excess));
  addUnivariateProduct(
    top,
    a + bytesOf(aFrom),
    lengthOf(a) - aFrom,
    b + bytesOf(bFrom),
    lengthOf(b) - bFrom,
  );
  addScaled(target + bytesOf(size), top + bytesOf(size - aFrom - bFrom), 1, bytesOf(excess));
  addScaled(target, top + bytesOf(size - aFrom - bFrom), characteristic - 1, bytesOf(excess));
  release(start);
}

/**
 * Adds the product of two matrices of sized polynomials, `side` × `side` and `side` × `columns`, to
 * targets with room for any product of two entries. No entry of the result is longer than `bound`.
 */
export function addMatrixProduct(
  targets: usize,
  left: usize,
  right: usize,
  side: i32,
  columns: i32,
  bound: i32,
): void {
  const leftLength = longest(left, side * side);
  const rightLength = longest(right, side * columns);
  const total = leftLength + rightLength - 1;
  const isLong = characteristic !== 2 && side * min(leftLength, rightLength) >= longFrom();
  let size = transformSize(total);
  // Terms that cancel may as well wrap round.
  const wraps = fieldDegree === 1 && bound <= size >> 1 && max(leftLength, rightLength) <= size;
  if (wraps) size = max(16, size >> 1);
  if (isLong) addCyclicProducts(targets, left, right, side, columns, min(total, size), size);
  for (let i = 0; i < side * columns && !(isLong && wraps); i++) {
    for (let j = 0; j < side; j++) {
      const a = entryOf(left, (i / columns) * side + j);
      const b = entryOf(right, j * columns + (i % columns));
      if (isLong) unwrap(entryOf(targets, i), a, b, size);
      else addUnivariateProduct(entryOf(targets, i), a, lengthOf(a), b, lengthOf(b));
    }
  }
}

/** target += a·b */
export function addUnivariateProduct(
  target: usize,
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
): void {
  if (aLength < bLength) {
    addUnivariateProduct(target, b, bLength, a, aLength);
    return;
  }
  const start = mark();
  if (bLength < longFrom()) addByKaratsuba(target, a, aLength, b, bLength);
  else if (characteristic === 2) {
    const product = allocate(packedBytes(aLength) + packedBytes(bLength));
    addBinaryProduct(
      product,
      packed(a, aLength),
      packedBytes(aLength),
      packed(b, bLength),
      packedBytes(bLength),
    );
    addPacked(target, product, aLength + bLength - 1);
  } else if (aLength > 8 * bLength) {
    for (let at = 0; at < aLength; at += 4 * bLength)
      addUnivariateProduct(
        target + bytesOf(at),
        a + bytesOf(at),
        min(4 * bLength, aLength - at),
        b,
        bLength,
      );
  } else {
    const list = allocate(12);
    setInt(list, 0, i32(target));
    setInt(list, 1, i32(sizedCopy(a, aLength, aLength)));
    setInt(list, 2, i32(sizedCopy(b, bLength, bLength)));
    if (min(lengthOf(entryOf(list, 1)), lengthOf(entryOf(list, 2))) > 0)
      addMatrixProduct(list, list + 4, list + 8, 1, 1, aLength + bLength);
  }
  release(start);
}
