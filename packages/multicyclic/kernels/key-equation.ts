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

function bytesOf(length: i32): usize {
  return usize(length) * coefficientBytes;
}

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

/** Σ f[i]·Xⱼ^−i over every `step`th i from `from` on, where `column` is at entry j of row 0. */
function valueAt(f: usize, from: i32, step: i32, length: i32, column: usize, n: i32): u32 {
  let sum: u32 = 0;
  for (let i = from; i < length; i += step)
    sum = add(sum, mul(getCoefficient(f, i), getCoefficient(column, i * n)));
  return sum;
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

  const values = allocate(bytesOf(n));
  for (let i = 0; i <= length; i++)
    addScaled(values, powers + bytesOf(i * n), getCoefficient(state, i), bytesOf(n));
  // x·Λ′ has only odd terms in characteristic 2, which are those of Λ.
  const step = characteristic === 2 ? 2 : 1;
  for (let i = 1; step === 1 && i <= length; i++)
    setCoefficient(state, i, mul(getCoefficient(state, i), u32(i) % characteristic));
  let count = 0;
  for (let j = nextZero(values, 0, n); j < n; j = nextZero(values, j + 1, n)) {
    const column = powers + bytesOf(j);
    const slope = valueAt(state, 1, step, length + 1, column, n);
    if (slope === 0) return -1;
    const value = mul(valueAt(product, 0, 1, length, column, n), inv(slope));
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
