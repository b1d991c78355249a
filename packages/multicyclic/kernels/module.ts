/** Rows as a module over GF(q)[x]/(h), for a monic divisor h of x^ρ − 1. A row has deg h slices. */
import {
  addScaled,
  byteOfEntry,
  characteristic,
  coefficientBytes,
  copyRow,
  divide,
  gcd,
  getCoefficient,
  getInt,
  isZero,
  mark,
  release,
  scale,
  setCoefficient,
  trimmed,
} from "@mc/field/kernels";
import { addConvolution, listTerms, newBuffer } from "./convolution";
import { newPolynomial, readPlace, stride } from "./slices";

/** Products are formed on strips of places that fit in the fastest cache. */
const STRIP_BYTES: usize = 12288;

export let degree: i32 = 0;
let modulus: usize = 0;
let isCyclic = false;
/** Term lists of −h and of ⌊x^(2·degree)/h⌋, for Barrett's reduction. */
let minusModulus: usize = 0;
let reciprocal: usize = 0;

function copyOfModulus(): usize {
  const copy = newPolynomial(degree + 1);
  memory.copy(copy, modulus, usize(degree + 1) * coefficientBytes);
  return copy;
}

export function setModulus(h: usize, length: i32): void {
  modulus = h;
  degree = length - 1;
  const negated = copyOfModulus();
  scale(negated, characteristic - 1, usize(length) * coefficientBytes);
  minusModulus = listTerms(negated, length);
  isCyclic = getInt(minusModulus, 0) === 2 && getCoefficient(negated, 0) === 1;
  if (isCyclic) return;
  const power = newPolynomial(2 * degree + 1);
  const quotient = newPolynomial(length);
  setCoefficient(power, 2 * degree, 1);
  divide(power, 2 * degree + 1, h, length, quotient);
  reciprocal = listTerms(quotient, length);
}

function addStripProduct(
  target: usize,
  source: usize,
  slices: i32,
  terms: usize,
  length: i32,
  width: usize,
): void {
  const start = mark();
  const excess = slices + length - 1 - degree;
  const strip = newBuffer(usize(slices) * width + 16);
  const product = newBuffer(usize(degree + max(excess, 0)) * width);
  const high = product + usize(degree) * width;
  if (width === stride) memory.copy(strip, source, usize(slices) * width);
  else {
    for (let j: usize = 0; j < usize(slices); j++)
      copyRow(strip + j * width, source + j * stride, width);
    v128.store(strip + usize(slices) * width, i64x2.splat(0));
  }
  addConvolution(product, slices + length - 1, strip, slices, 0, terms, width);
  if (excess > 0 && isCyclic) addScaled(product, high, 1, usize(excess) * width);
  else if (excess > 0) {
    const quotient = newBuffer(usize(excess) * width);
    addConvolution(quotient, excess, high, excess, degree, reciprocal, width);
    addConvolution(product, degree, quotient, excess, 0, minusModulus, width);
  }
  if (width === stride) addScaled(target, product, 1, usize(degree) * width);
  else
    for (let j: usize = 0; j < usize(degree); j++)
      addScaled(target + j * stride, product + j * width, 1, width);
  release(start);
}

/** target += f·source mod h, for deg f < deg h. The source has `slices` slices, zero before `place`. */
export function addMultiple(
  target: usize,
  source: usize,
  slices: i32,
  f: usize,
  length: i32,
  place: i32,
): void {
  length = trimmed(f, length);
  if (length <= 1) {
    if (length === 1) addScaled(target, source, getCoefficient(f, 0), usize(slices) * stride);
    return;
  }
  while (slices > 1 && isZero(source + usize(slices - 1) * stride, stride)) slices--;
  const start = mark();
  const terms = listTerms(f, length);
  const width = max<usize>(16, (STRIP_BYTES / usize(degree)) & ~15);
  for (let from = byteOfEntry(place) & (degree < 512 ? ~7 : ~3); from < stride; from += width) {
    addStripProduct(target + from, source + from, slices, terms, length, min(width, stride - from));
  }
  release(start);
}

/**
 * Subtracts the multiple of `reducer`, which leads at `place`, that leaves a remainder there. Writes
 * the quotient unless that address is 0, and returns whether the remainder is zero.
 */
export function cancel(row: usize, reducer: usize, place: i32, quotient: usize): bool {
  const start = mark();
  const a = newPolynomial(3 * degree);
  const g = a + usize(degree) * coefficientBytes;
  const factor = g + usize(degree) * coefficientBytes;
  const aLength = readPlace(row, degree, place, a);
  const gLength = readPlace(reducer, degree, place, g);
  const rest = divide(a, aLength, g, gLength, factor);
  const length = max(0, aLength - gLength + 1);
  if (quotient !== 0) memory.copy(quotient, factor, usize(length) * coefficientBytes);
  scale(factor, characteristic - 1, usize(length) * coefficientBytes);
  addMultiple(row, reducer, degree, factor, length, place);
  release(start);
  return rest === 0;
}

/** Adds to the target the multiple of a row that leads with a monic divisor of h. Returns its degree. */
export function addNormalized(target: usize, row: usize, place: i32): i32 {
  const start = mark();
  const lead = newPolynomial(degree + 1);
  const cofactor = newPolynomial(degree + 2);
  const length = gcd(
    lead,
    readPlace(row, degree, place, lead),
    copyOfModulus(),
    degree + 1,
    cofactor,
  );
  addMultiple(target, row, degree, cofactor, degree, place);
  release(start);
  return length - 1;
}

/** Adds (h/g)·row to the target, for a row that leads with g at `place`. That vanishes there. */
export function addAnnihilated(target: usize, row: usize, place: i32): void {
  const start = mark();
  const g = newPolynomial(degree);
  const cofactor = newPolynomial(degree + 1);
  divide(copyOfModulus(), degree + 1, g, readPlace(row, degree, place, g), cofactor);
  addMultiple(target, row, degree, cofactor, degree, place);
  release(start);
}
