/** Powers in characteristic p, where f^p costs nothing: it maps each term c·x^α to c^p·x^(pα). */
import { requireInteger } from "@mc/field/internal/checks";

export function toExponent(exponent: number | bigint): bigint {
  return typeof exponent === "bigint"
    ? exponent
    : BigInt(requireInteger("exponent", exponent, -Infinity));
}

/** One factor for each base-p digit of the exponent, as sparse as the base itself if p is 2. */
export function powerByDigits<T extends { mul(other: T): T }>(
  base: T,
  exponent: bigint,
  p: number,
  one: T,
  frobenius: (f: T) => T,
): T {
  let result = one;
  for (let rest = exponent; rest > 0n; ) {
    let square = base;
    for (let digit = Number(rest % BigInt(p)); digit > 0; digit >>>= 1) {
      if (digit & 1) result = result === one ? square : result.mul(square);
      if (digit > 1) square = square.mul(square);
    }
    rest /= BigInt(p);
    if (rest > 0n) base = frobenius(base);
  }
  return result;
}
