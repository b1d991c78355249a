/**
 * The errors of a cyclic code with a run of N zeros, by Berlekamp-Massey, Chien's search and Forney's
 * formula. The current field holds the roots of unity, and position j has the locator Xⱼ.
 *
 * `tables` lists, as i32: n, N, the number r of checks, and the addresses of
 * - r rows of N coefficients: the syndromes of the word x^i;
 * - N + 1 rows of n coefficients: row i holds every Xⱼ^−i;
 * - n coefficients: what turns Forney's value at j into the error there.
 */
import {
  add,
  addScaled,
  allocate,
  bytesOf,
  characteristic,
  coefficientBytes,
  copyRow,
  getCoefficient,
  getInt,
  inv,
  mark,
  mul,
  neg,
  release,
  setCoefficient,
  setInt,
} from "@mc/field/kernels";

/** Λ in N + 1 coefficients, then Λ·S mod x^N, so that one shifted sum updates both. Returns deg Λ, in theory. */
function solve(state: usize, N: i32, erasures: i32): i32 {
  const bytes = bytesOf(2 * N + 1);
  let previous = allocate(bytes);
  let spare = allocate(bytes);
  copyRow(previous, state, bytes);
  let length = erasures;
  let scale = characteristic - 1;
  for (let k = erasures, gap = 1; k < N; k++, gap++) {
    const miss = getCoefficient(state, N + 1 + k);
    if (miss === 0) continue;
    const grows = 2 * length <= k + erasures;
    if (grows) copyRow(spare, state, bytes);
    addScaled(state + bytesOf(gap), previous, mul(miss, scale), bytes - bytesOf(gap));
    if (!grows) continue;
    const kept = spare;
    spare = previous;
    previous = kept;
    length = k + 1 + erasures - length;
    scale = neg(inv(miss));
    gap = 0;
  }
  return length;
}

/** Σ f[i]·Xⱼ^−i, where `column` is at entry j of row 0. */
function valueAt(f: usize, length: i32, column: usize, n: i32): u32 {
  let sum: u32 = 0;
  for (let i = 0; i < length; i++)
    sum = add(sum, mul(getCoefficient(f, i), getCoefficient(column, i * n)));
  return sum;
}

/** Adds the same for all j at once, over every `step`th i from `from` on. */
function addValues(
  values: usize,
  f: usize,
  from: i32,
  step: i32,
  length: i32,
  powers: usize,
  n: i32,
): void {
  for (let i = from; i < length; i += step)
    addScaled(values, powers + bytesOf(i * n), getCoefficient(f, i), bytesOf(n));
}

function nextZero(values: usize, from: i32, n: i32): i32 {
  if (coefficientBytes > 1) {
    while (from < n && getCoefficient(values, from) !== 0) from++;
    return from;
  }
  for (; from < n; from += 16) {
    const zeros = i8x16.bitmask(i8x16.eq(v128.load(values + usize(from)), i8x16.splat(0)));
    if (zeros !== 0) return from + ctz(zeros);
  }
  return n;
}

function locate(tables: usize, remainder: usize, erased: usize, erasures: i32, found: usize): i32 {
  const n = getInt(tables, 0);
  const N = getInt(tables, 1);
  const powers = usize(getInt(tables, 4));
  const bytes = bytesOf(2 * N + 1);
  const state = allocate(bytes);
  const product = state + bytesOf(N + 1);
  setCoefficient(state, 0, 1);
  for (let i = 0; i < getInt(tables, 2); i++)
    addScaled(
      product,
      usize(getInt(tables, 3)) + bytesOf(i * N),
      getCoefficient(remainder, i),
      bytesOf(N),
    );
  const copy = allocate(bytes);
  for (let i = 0; i < erasures; i++) {
    copyRow(copy, state, bytes);
    addScaled(
      state + bytesOf(1),
      copy,
      neg(inv(getCoefficient(powers, n + getInt(erased, i)))),
      bytes - bytesOf(1),
    );
  }
  const length = solve(state, N, erasures);
  if (2 * length - erasures > N) return -1;

  // Up to GF(2^8), all n values cost less than the few that are needed, and x·Λ′ is the odd part of Λ.
  const isShort = characteristic === 2 && coefficientBytes === 1;
  const values = allocate(bytesOf(isShort ? 3 * n + 32 : n));
  const slopes = values + usize(n + 16);
  const evaluated = slopes + usize(n + 16);
  addValues(values, state, 1, 2, length + 1, powers, n);
  if (isShort) {
    copyRow(slopes, values, n);
    addValues(evaluated, product, 0, 1, length, powers, n);
  }
  addValues(values, state, 0, 2, length + 1, powers, n);
  for (let i = 0; !isShort && i <= length; i++)
    setCoefficient(state, i, mul(getCoefficient(state, i), u32(i) % characteristic));
  let count = 0;
  for (let j = nextZero(values, 0, n); j < n; j = nextZero(values, j + 1, n)) {
    const column = powers + bytesOf(j);
    const slope = isShort ? getCoefficient(slopes, j) : valueAt(state, length + 1, column, n);
    if (slope === 0) return -1;
    const value = mul(
      isShort ? getCoefficient(evaluated, j) : valueAt(product, length, column, n),
      inv(slope),
    );
    setInt(found, 2 * count, j);
    setInt(found, 2 * count++ + 1, mul(value, getCoefficient(usize(getInt(tables, 5)), j)));
  }
  return count === length ? count : -1;
}

/** From a word's remainder and its i32 erased positions: writes i32 (position, error) pairs. Returns their number, or −1. */
export function locateErrors(
  tables: usize,
  remainder: usize,
  erased: usize,
  erasures: i32,
  found: usize,
): i32 {
  const start = mark();
  const count = locate(tables, remainder, erased, erasures, found);
  release(start);
  return count;
}
