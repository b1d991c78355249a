/** Division and gcds of univariate polynomials: arrays of coefficients, constant term first. */

import { allocate, getInt, mark, release, reserve, setInt } from "./memory";
import { bytesOf, entryOf, lengthOf, newSized, sizedCopy, trim, trimmed } from "./polynomials";
import { addMatrixProduct, addUnivariateProduct, longest } from "./products";
import { addScaled, scale } from "./rows";
import {
  characteristic,
  getCoefficient,
  hasByteLanes,
  inv,
  mul,
  neg,
  setCoefficient,
} from "./scalars";

/** Up to this many steps of a division or of Euclid's algorithm are taken one at a time. */
function fewSteps(): i32 {
  return hasByteLanes() ? 384 : 48;
}

/** Finds `count` coefficients of the quotient, where a has count + bLength − 1. */
function divideTop(a: usize, count: i32, b: usize, bLength: i32, quotient: usize): void {
  if (min(count, bLength) <= 4 * fewSteps()) {
    const inverse = inv(getCoefficient(b, bLength - 1));
    for (let i = count - 1; i >= 0; i--) {
      let c = getCoefficient(a, i + bLength - 1);
      if (inverse !== 1) c = mul(c, inverse);
      setCoefficient(quotient, i, c);
      if (c !== 0) addScaled(a + bytesOf(i), b, neg(c), bytesOf(bLength));
    }
  } else if (count < bLength) {
    // The quotient depends only on the top of the divisor.
    const start = mark();
    const low = bLength - count;
    divideTop(a + bytesOf(low), count, b + bytesOf(low), count, quotient);
    const negated = allocate(bytesOf(count));
    addScaled(negated, quotient, characteristic - 1, bytesOf(count));
    addUnivariateProduct(a, negated, count, b, low);
    release(start);
  } else {
    const half = count >> 1;
    divideTop(a + bytesOf(half), count - half, b, bLength, quotient + bytesOf(half));
    divideTop(a, half, b, bLength, quotient);
  }
}

/**
 * Leaves a mod b in a, and returns its length. Writes all aLength − bLength + 1 coefficients of the
 * quotient. b has no leading zero.
 */
export function divide(a: usize, aLength: i32, b: usize, bLength: i32, quotient: usize): i32 {
  divideTop(a, aLength - bLength + 1, b, bLength, quotient);
  return trimmed(a, min(aLength, bLength - 1));
}

/** A list of so many sized polynomials, all zero. */
function newList(count: i32, room: i32): usize {
  const list = allocate(usize(count) << 2);
  for (let i = 0; i < count; i++) setInt(list, i, i32(newSized(room)));
  return list;
}

function swapEntries(list: usize, i: i32, j: i32): void {
  const kept = getInt(list, i);
  setInt(list, i, getInt(list, j));
  setInt(list, j, kept);
}

/** One step of Euclid's on a pair, and the same on the two rows of a matrix with so many columns. */
function step(pair: usize, matrix: usize, columns: i32, quotient: usize): void {
  const a = entryOf(pair, 0);
  const b = entryOf(pair, 1);
  const count = lengthOf(a) - lengthOf(b) + 1;
  trim(a, divide(a, lengthOf(a), b, lengthOf(b), quotient));
  swapEntries(pair, 0, 1);
  if (count > 0 && columns > 0 && characteristic !== 2)
    scale(quotient, characteristic - 1, bytesOf(count));
  for (let j = 0; j < columns; j++) {
    const upper = entryOf(matrix, j);
    const lower = entryOf(matrix, columns + j);
    if (count > 0 && lengthOf(lower) > 0) {
      addUnivariateProduct(upper, lower, lengthOf(lower), quotient, count);
      trim(upper, max(lengthOf(upper), lengthOf(lower) + count - 1));
    }
    swapEntries(matrix, j, columns + j);
  }
}

/** Replaces a matrix of two rows by `left` times it. No entry of that is longer than `bound`, and all have room for as much. */
function multiplyInto(matrix: usize, columns: i32, left: usize, bound: i32): void {
  const start = mark();
  const room = max(bound, longest(left, 4) + longest(matrix, 2 * columns));
  const products = newList(2 * columns, room);
  addMatrixProduct(products, left, matrix, 2, columns, bound);
  for (let i = 0; i < 2 * columns; i++) {
    memory.copy(
      entryOf(matrix, i),
      entryOf(products, i),
      bytesOf(max(bound, lengthOf(entryOf(matrix, i)))),
    );
    trim(entryOf(matrix, i), bound);
  }
  release(start);
}

/**
 * The matrix of Euclid's steps until the second of a pair has lost `drop` degrees against the first,
 * which is the longer. Those steps see only the top 2·drop − 1 coefficients, and halve in the same way.
 */
function halfGcd(whole: usize, drop: i32): usize {
  const matrix = newList(4, drop + 1);
  setCoefficient(entryOf(matrix, 0), 0, 1);
  setCoefficient(entryOf(matrix, 3), 0, 1);
  trim(entryOf(matrix, 0), 1);
  trim(entryOf(matrix, 3), 1);
  if (lengthOf(entryOf(whole, 1)) <= max(0, lengthOf(entryOf(whole, 0)) - drop)) return matrix;
  const start = mark();
  const cut = max(0, lengthOf(entryOf(whole, 0)) - 2 * drop + 1);
  const length = lengthOf(entryOf(whole, 0)) - cut;
  const pair = allocate(8);
  for (let i = 0; i < 2; i++)
    setInt(
      pair,
      i,
      i32(sizedCopy(entryOf(whole, i) + bytesOf(cut), lengthOf(entryOf(whole, i)) - cut, length)),
    );
  const quotient = reserve(bytesOf(length));
  const goal = max(0, length - drop);
  if (drop > fewSteps()) {
    const first = halfGcd(pair, (drop + 1) >> 1);
    for (let i = 0; i < 4; i++) {
      memory.copy(
        entryOf(matrix, i),
        entryOf(first, i),
        bytesOf(max(1, lengthOf(entryOf(first, i)))),
      );
      trim(entryOf(matrix, i), lengthOf(entryOf(first, i)));
    }
    multiplyInto(pair, 1, matrix, length - lengthOf(entryOf(matrix, 3)) + 1);
    if (lengthOf(entryOf(pair, 1)) > goal) {
      step(pair, matrix, 2, quotient);
      const second = halfGcd(pair, lengthOf(entryOf(pair, 0)) - goal);
      multiplyInto(matrix, 2, second, longest(second, 4) + longest(matrix, 4) - 1);
    }
  } else while (lengthOf(entryOf(pair, 1)) > goal) step(pair, matrix, 2, quotient);
  release(start);
  return matrix;
}

/**
 * Leaves the monic gcd g in a, and returns its length. a has room for the longer of the two. Unless
 * `cofactor` is 0 it receives bLength + 1 coefficients: s with s·a ≡ g (mod b).
 */
export function gcd(a: usize, aLength: i32, b: usize, bLength: i32, cofactor: usize): i32 {
  const start = mark();
  const room = max(aLength, bLength);
  const pair = allocate(8);
  setInt(pair, 0, i32(sizedCopy(a, aLength, room)));
  setInt(pair, 1, i32(sizedCopy(b, bLength, room)));
  const columns = i32(cofactor !== 0);
  const cofactors = newList(2, columns * bLength + 1);
  setCoefficient(entryOf(cofactors, 0), 0, 1);
  trim(entryOf(cofactors, 0), 1);
  const quotient = reserve(bytesOf(room));
  for (const top = mark(); lengthOf(entryOf(pair, 1)) > 0; release(top)) {
    step(pair, cofactors, columns, quotient);
    const length = lengthOf(entryOf(pair, 0));
    if (lengthOf(entryOf(pair, 1)) <= max(4 * fewSteps(), (length + 1) >> 1)) continue;
    const matrix = halfGcd(pair, length >> 1);
    multiplyInto(pair, 1, matrix, length - lengthOf(entryOf(matrix, 3)) + 1);
    if (columns > 0)
      multiplyInto(
        cofactors,
        1,
        matrix,
        min(bLength + 1, longest(matrix, 4) + longest(cofactors, 2) - 1),
      );
  }
  const g = entryOf(pair, 0);
  const length = lengthOf(g);
  const inverse = length > 0 ? inv(getCoefficient(g, length - 1)) : 1;
  memory.copy(a, g, bytesOf(length));
  scale(a, inverse, bytesOf(length));
  if (columns > 0) {
    memory.copy(cofactor, entryOf(cofactors, 0), bytesOf(bLength + 1));
    scale(cofactor, inverse, bytesOf(bLength + 1));
  }
  release(start);
  return length;
}
