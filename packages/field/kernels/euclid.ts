/** Division and gcds of univariate polynomials: arrays of coefficients, constant term first. */
import { allocate, mark, release } from "./memory";
import { addScaled, scale } from "./rows";
import { coefficientBytes, getCoefficient, inv, mul, neg, setCoefficient } from "./scalars";

/** The length without leading zeros. */
export function trimmed(polynomial: usize, length: i32): i32 {
  while (length > 0 && getCoefficient(polynomial, length - 1) === 0) length--;
  return length;
}

function bytesOf(length: i32): usize {
  return usize(length) * coefficientBytes;
}

/**
 * Leaves a mod b in a, and returns its length. Writes all aLength − bLength + 1 coefficients of the
 * quotient. b has no leading zero.
 */
export function divide(a: usize, aLength: i32, b: usize, bLength: i32, quotient: usize): i32 {
  const inverse = inv(getCoefficient(b, bLength - 1));
  for (let i = aLength - bLength; i >= 0; i--) {
    let c = getCoefficient(a, i + bLength - 1);
    if (inverse !== 1) c = mul(c, inverse);
    setCoefficient(quotient, i, c);
    if (c !== 0) addScaled(a + bytesOf(i), b, neg(c), bytesOf(bLength));
  }
  return trimmed(a, min(aLength, bLength - 1));
}

/**
 * Leaves the monic gcd g in a, and returns its length; b is lost. Both have room for the longer of
 * the two. Unless `cofactor` is 0 it receives bLength + 1 coefficients: s with s·a ≡ g (mod b).
 */
export function gcd(a: usize, aLength: i32, b: usize, bLength: i32, cofactor: usize): i32 {
  const start = mark();
  const result = a;
  const room = bytesOf(bLength + 1);
  const quotient = allocate(bytesOf(max(aLength, bLength)));
  let s = allocate(room);
  let t = allocate(room);
  let tLength = 0;
  setCoefficient(s, 0, 1);
  while (bLength > 0) {
    const degree = aLength - bLength;
    const rest = divide(a, aLength, b, bLength, quotient);
    if (cofactor !== 0 && rest > 0) {
      for (let i = 0; i <= degree && tLength > 0; i++) {
        addScaled(s + bytesOf(i), t, neg(getCoefficient(quotient, i)), bytesOf(tLength));
      }
      tLength = tLength === 0 ? 1 : tLength + degree;
    }
    const remainder = a;
    a = b;
    b = remainder;
    aLength = bLength;
    bLength = rest;
    const next = s;
    s = t;
    t = next;
  }
  if (aLength > 0) {
    const inverse = inv(getCoefficient(a, aLength - 1));
    scale(a, inverse, bytesOf(aLength));
    scale(s, inverse, room);
  }
  memory.copy(result, a, bytesOf(aLength));
  if (cofactor !== 0) memory.copy(cofactor, s, room);
  release(start);
  return aLength;
}
