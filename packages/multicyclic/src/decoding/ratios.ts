/** Making log-likelihood ratios safe to add. */
import { badArgument } from "@mc/field/internal";

/** Beyond this, a ratio is a certainty, and sums of it could overflow a 32-bit float. */
const CERTAIN = 1e20;

/** Whether every size is below 2^65, read from the exponent bits with no branch. */
function areModest(ratios: Float32Array): boolean {
  const words = new Int32Array(ratios.buffer, ratios.byteOffset, ratios.length);
  let large = 0;
  for (let i = 0; i < words.length; i++) large |= words[i] & (words[i] << 1);
  return (large & (1 << 30)) === 0;
}

/**
 * Refuses NaN. In each word of `length` ratios, a certainty becomes a number that outweighs all the
 * others together, yet does not drown them in rounding. A batch with none is returned as it is.
 */
export function finiteRatios(ratios: ArrayLike<number>, length: number): ArrayLike<number> {
  if (ratios instanceof Float32Array && areModest(ratios)) return ratios;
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
