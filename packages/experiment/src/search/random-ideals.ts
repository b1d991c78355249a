/** Random codes of about a given dimension, where there are too many to try them all. */

import { cyclicFactors } from "@mc/field";
import { gcd, lcm, range } from "@mc/field/internal/integers";
import type { Random } from "@mc/field/internal/random";
import { MulticyclicCode } from "@mc/multicyclic";
import type { QuotientRing, RingElement } from "@mc/ring";
import type { Orbits } from "./zero-sets";

/** The non-zeros of a code. Those of a self-orthogonal code avoid their negatives, and those of an LCD code hold them. */
export function randomOrbits(
  { sizes, opposites }: Orbits,
  dimension: number,
  filter: { selfOrthogonal?: boolean; lcd?: boolean },
  random: Random,
): number[] {
  const chosen = new Set<number>();
  for (const i of random.sample(sizes.length, sizes.length)) {
    const group = filter.lcd ? [...new Set([i, opposites[i]])] : [i];
    const clashes =
      chosen.has(i) || (filter.selfOrthogonal && (opposites[i] === i || chosen.has(opposites[i])));
    if (clashes || group.length * sizes[i] > dimension) continue;
    for (const member of group) chosen.add(member);
    dimension -= group.length * sizes[i];
  }
  return [...chosen];
}

/** f(g), for a random monomial g and a random irreducible factor f of X^order(g) − 1. */
function zeroDivisor(ring: QuotientRing, random: Random): RingElement {
  const g = ring.exponentsAt(random.below(ring.length));
  const factors = cyclicFactors(
    ring.field,
    ring.rho.map((period, i) => period / gcd(period, g[i])).reduce(lcm),
  );
  const coefficients = factors[random.below(factors.length)].factor.toArray();
  return coefficients.reduce(
    (sum, c, i) =>
      sum.add(
        ring.monomial(
          g.map((e) => e * i),
          c,
        ),
      ),
    ring.zero,
  );
}

/** Multiplies one to three generators by zero divisors, or by sums of two, until the ideal is small enough. */
export function randomIdeal(
  ring: QuotientRing,
  dimension: number,
  random: Random,
): MulticyclicCode {
  let generators = range(1 + random.below(3)).map(() => ring.one);
  let code = MulticyclicCode.fromGenerators(ring, generators);
  for (
    let tries = 8 * ring.rho.reduce((a, b) => a + b);
    tries > 0 && code.dimension > dimension;
    tries--
  ) {
    const i = random.below(generators.length);
    const shifted = (): RingElement =>
      zeroDivisor(ring, random).shift(ring.exponentsAt(random.below(ring.length)));
    const candidates = generators.with(
      i,
      generators[i].mul(random.below(2) ? shifted() : shifted().add(shifted())),
    );
    const smaller = MulticyclicCode.fromGenerators(ring, candidates);
    // A step far past the target is taken only now and then.
    if (smaller.dimension >= dimension || (smaller.dimension > 0 && random.below(4) === 0))
      [generators, code] = [candidates, smaller];
  }
  return MulticyclicCode.fromGenerators(
    ring,
    generators.filter((f, i) => !f.isZero() && generators.findIndex((g) => g.equals(f)) === i),
  );
}
