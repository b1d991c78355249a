/**
 * Long products in odd characteristic. The integer product is found modulo enough primes of `ntt.ts`.
 * A coefficient of GF(p^m) is spread over 2m − 1 integers, its digits and then zeros (Kronecker).
 */

import { allocate, getInt, mark, release, reserve, setInt } from "./memory";
import {
  addPointwise,
  lowered,
  powerMod,
  prepareTransforms,
  timesConstant,
  transform,
  transformBack,
  transformPrime,
} from "./ntt";
import { bytesOf, entryOf, lengthOf } from "./polynomials";
import { addScaled, firstBytes } from "./rows";
import {
  add,
  characteristic,
  coefficientBytes,
  fieldDegree,
  getCoefficient,
  mul,
  order,
  setCoefficient,
} from "./scalars";

function spreadOf(): i32 {
  return 2 * fieldDegree - 1;
}

/** The integers of a polynomial, modulo x^size − 1 and the prime. It is at most twice that long. */
function loadIntegers(target: usize, size: i32, polynomial: usize, prime: u32): void {
  const length = lengthOf(polynomial);
  const p = i32x4.splat(prime);
  memory.fill(target, 0, usize(size) << 2);
  for (let i = 0; fieldDegree > 1 && i < length; i++) {
    for (let x = getCoefficient(polynomial, i), j = i * spreadOf(); x !== 0; x /= characteristic)
      setInt(target, j++, x % characteristic);
  }
  for (let i = 0; fieldDegree === 1 && i < length; i += 4) {
    let x =
      coefficientBytes === 1
        ? i32x4.extend_low_i16x8_u(v128.load8x8_u(polynomial + usize(i)))
        : v128.load(polynomial + (usize(i) << 2));
    if (i + 4 > length) x = v128.and(x, firstBytes(usize(length - i) << 2));
    const at = target + (usize(i & (size - 1)) << 2);
    v128.store(at, lowered(i32x4.add(v128.load(at), lowered(x, p)), p));
  }
}

function ratioOf(c: u32, modulus: u32): v128 {
  return i32x4.splat(u32((u64(c) << 32) / u64(modulus)));
}

/** target = c·source + keep·target modulo `modulus`, where `keep` is 0 or 1. */
function combine(
  target: usize,
  source: usize,
  c: u32,
  keep: bool,
  modulus: u32,
  bytes: usize,
): void {
  const p = i32x4.splat(modulus);
  const w = i32x4.splat(c);
  const ratio = ratioOf(c, modulus);
  for (let at: usize = 0; at < bytes; at += 16) {
    const product = inline.always(timesConstant(v128.load(source + at), w, ratio, p));
    v128.store(
      target + at,
      keep ? lowered(i32x4.add(v128.load(target + at), product), p) : product,
    );
  }
}

/** Garner's method: from the scaled residues, `bytes` apart, to the integers mod p in the first array. */
function toResidues(residues: usize, primes: i32, bytes: usize): void {
  const p = characteristic;
  for (let i = 0; i < primes; i++) {
    const prime = u64(transformPrime(i));
    const own = residues + usize(i) * bytes;
    let radix: u64 = 1;
    for (let j = 0; j < i; j++) radix = (radix * u64(transformPrime(j))) % prime;
    const unit = i === 0 ? 1 : u64(powerMod(radix, u32(prime) - 2, prime));
    // The transforms leave a factor of the number of vectors, over 2^32.
    combine(
      own,
      own,
      u32((((u64(1) << 36) / u64(bytes)) * unit) % prime),
      false,
      u32(prime),
      bytes,
    );
    for (let j = 0, weight = unit; j < i; weight = (weight * u64(transformPrime(j++))) % prime)
      combine(own, residues + usize(j) * bytes, u32(prime - weight), true, u32(prime), bytes);
  }
  for (
    let i = 0, weight: u64 = 1;
    i < primes;
    weight = (weight * u64(transformPrime(i++))) % u64(p)
  )
    combine(residues, residues + usize(i) * bytes, u32(weight), i > 0, p, bytes);
}

/** Turns the integers into `length` coefficients, in place. */
function toCoefficients(integers: usize, length: i32): void {
  const m = fieldDegree;
  if (m === 1) {
    for (let i: usize = 0; coefficientBytes === 1 && i < usize(length); i += 8) {
      const halves = i16x8.narrow_i32x4_u(
        v128.load(integers + 4 * i),
        v128.load(integers + 4 * i, 16),
      );
      store<u64>(integers + i, i64x2.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0));
    }
    return;
  }
  const overflow = mul(order / characteristic, characteristic);
  for (let i = 0; i < length; i++) {
    let low: u32 = 0;
    let high: u32 = 0;
    for (let j = m - 1; j >= 0; j--)
      low = low * characteristic + u32(getInt(integers, i * spreadOf() + j));
    for (let j = 2 * m - 2; j >= m; j--)
      high = high * characteristic + u32(getInt(integers, i * spreadOf() + j));
    setCoefficient(integers, i, add(low, mul(high, overflow)));
  }
}

/** The size of the transforms for products of that length. Over a prime field, a few coefficients may wrap round. */
export function transformSize(length: i32): i32 {
  const needed = fieldDegree > 1 ? length * spreadOf() : length - length / 5;
  return max(16, 1 << (32 - clz(needed - 1)));
}

/**
 * Adds the product of two matrices of sized polynomials, `side` × `side` and `side` × `columns`, to the
 * first `length` coefficients of the targets, modulo x^size − 1. Each operand is transformed once.
 */
export function addCyclicProducts(
  targets: usize,
  left: usize,
  right: usize,
  side: i32,
  columns: i32,
  length: i32,
  size: i32,
): void {
  const start = mark();
  const bytes = usize(size) << 2;
  const largest = f64(characteristic - 1) * f64(characteristic - 1) * f64(side) * f64(size) * 4;
  const primes = largest < 2e9 ? 1 : largest < 3.6e18 ? 2 : 3;
  const count = side * columns;
  const sums = allocate(usize(count * primes) * bytes);
  const lefts = reserve(usize(side * side + 1) * bytes);
  const operand = lefts + usize(side * side) * bytes;
  const top = mark();
  for (let index = 0; index < primes; index++, release(top)) {
    prepareTransforms(index, size >> 2);
    for (let i = 0; i < side * side; i++) {
      loadIntegers(lefts + usize(i) * bytes, size, entryOf(left, i), transformPrime(index));
      transform(lefts + usize(i) * bytes, bytes, 0);
    }
    for (let j = 0; j < count; j++) {
      loadIntegers(operand, size, entryOf(right, j), transformPrime(index));
      transform(operand, bytes, 0);
      for (let i = 0; i < side; i++) {
        const sum = sums + usize((i * columns + (j % columns)) * primes + index) * bytes;
        addPointwise(sum, lefts + usize(i * side + j / columns) * bytes, operand, bytes);
      }
    }
    for (let i = 0; i < count; i++)
      transformBack(sums + usize(i * primes + index) * bytes, bytes, 0);
  }
  for (let i = 0; i < count; i++) {
    const sum = sums + usize(i * primes) * bytes;
    toResidues(sum, primes, bytes);
    toCoefficients(sum, length);
    addScaled(entryOf(targets, i), sum, 1, bytesOf(length));
  }
  release(start);
}
