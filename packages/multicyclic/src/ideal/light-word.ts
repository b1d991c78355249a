/** What an ideal's own description says about its minimum distance. */

import type { Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { entryBits } from "@mc/field/internal/packing";
import type { Ideal } from "./ideal";
import { apparentDistance } from "./zero-bounds";

/** A basis of up to this many bits is cheap enough to compute for a mere bound. */
const CHEAP_BASIS = 2 ** 25;

/** For a non-zero ideal. A word of weight 1 is a unit, so only the whole ring has one. */
export function lowerBound(ideal: Ideal): number {
  if (ideal.dimension === ideal.ring.length) return 1;
  const zeros = ideal.cheapZeros;
  return Math.max(2, zeros ? apparentDistance(ideal.ring.rho, zeros) : 0);
}

/** The lightest of the generators and the ideal basis. Without `needed`, only of what is cheap. */
export function lightWord(ideal: Ideal, needed: boolean): Vector | undefined {
  const { field, length, rho, one } = ideal.ring;
  if (ideal.dimension === length) return one.toVector();
  const bits = (length * length * entryBits(field)) / rho[0];
  const useBasis = needed ? bits <= 32 * CHEAP_BASIS : bits <= CHEAP_BASIS && length <= 2 ** 16;
  const words =
    useBasis || needed || ideal.hasGenerators
      ? ideal.generators.map((generator) => generator.toVector())
      : [];
  if (useBasis)
    for (const i of range(ideal.basis().places.length)) words.push(ideal.basis().row(i));
  let [lightest, weight]: [Vector | undefined, number] = [undefined, Infinity];
  for (const word of words)
    if (!word.isZero() && word.weight < weight) [lightest, weight] = [word, word.weight];
  return lightest;
}
