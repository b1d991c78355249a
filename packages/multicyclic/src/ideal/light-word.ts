/** What the description of an ideal or a submodule says about its minimum distance. */

import type { Vector } from "@mc/field";
import { entryBits } from "@mc/field/internal/packing";
import { type KnownDistance, lightestOf } from "@mc/linear/internal/structure";
import type { Ideal } from "./ideal";
import type { Module } from "./module";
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
  if (ideal.dimension === ideal.length) return ideal.ring.one.toVector();
  const useBasis = hasCheapBasis(ideal, needed);
  const words = useBasis || needed || ideal.hasGenerators ? ideal.words : [];
  return lightestOf([...words, ...(useBasis ? ideal.basis().toRows().rows() : [])]);
}

function hasCheapBasis({ ring, length }: Module, needed: boolean): boolean {
  const bits = (length * length * entryBits(ring.field)) / ring.rho[0];
  return needed ? bits <= 32 * CHEAP_BASIS : bits <= CHEAP_BASIS && length <= 2 ** 16;
}

/** For a non-zero submodule. A word of weight 1 generates its whole block, so the basis shows one if there is any. */
export function submoduleBounds(module: Module, needed: boolean, hasWords: boolean): KnownDistance {
  if (!hasCheapBasis(module, needed))
    return { lower: 1, witness: needed || hasWords ? lightestOf(module.words) : undefined };
  const row = lightestOf(module.basis().toRows().rows()) as Vector;
  return { lower: Math.min(2, row.weight), witness: row };
}
