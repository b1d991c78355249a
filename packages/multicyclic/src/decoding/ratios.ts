/** Making log-likelihood ratios safe to add. */
import { badArgument } from "@mc/field/internal";

/** Beyond this, a ratio is a certainty, and sums of it could overflow a 32-bit float. */
const CERTAIN = 1e20;

/**
 * Refuses NaN. In each word of `length` ratios, a certainty becomes a number that outweighs all the
 * others together, yet does not drown them in rounding.
 */
export function finiteRatios(ratios: ArrayLike<number>, length: number): Float64Array {
  const finite = new Float64Array(ratios.length);
  for (let start = 0; start < ratios.length; start += length) {
    let certain = 32;
    for (let i = start; i < start + length; i++) {
      if (typeof ratios[i] !== "number" || Number.isNaN(ratios[i]))
        throw badArgument(`ratios[${i}]`, "a number", ratios[i]);
      if (Math.abs(ratios[i]) < CERTAIN) certain += 2 * Math.abs(ratios[i]);
    }
    for (let i = start; i < start + length; i++)
      finite[i] = Math.abs(ratios[i]) < CERTAIN ? ratios[i] : Math.sign(ratios[i]) * certain;
  }
  return finite;
}
