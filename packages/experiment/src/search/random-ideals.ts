/** Random codes of about a given dimension, where there are too many to try them all. */

import { UnivariatePolynomial } from "@mc/field";
import { gcd, lcm, range } from "@mc/field/internal/integers";
import type { Random } from "@mc/field/internal/random";
import { binomialFactors } from "@mc/field/internal/roots";
import { lazy } from "@mc/field/internal/values";
import { MulticyclicCode } from "@mc/multicyclic";
import type { QuotientRing, RingElement } from "@mc/ring";
import { twistOf } from "@mc/ring/internal/grid";
import { Orbits } from "./zero-sets";

/** The non-zeros of a code. Those of a self-orthogonal code avoid their negatives, and those of an LCD code hold them. */
export function randomOrbits(
  { sizes, opposites }: Orbits,
  dimension: number,
  filter: { selfOrthogonal?: boolean; lcd?: boolean },
  random: Random,
): number[] {
  const chosen = new Set<number>();
  for (const i of random.sample(sizes.length, sizes.length)) {
    const group = filter.lcd && opposites ? [...new Set([i, opposites[i]])] : [i];
    const clashes =
      chosen.has(i) ||
      (filter.selfOrthogonal && opposites && (opposites[i] === i || chosen.has(opposites[i])));
    if (clashes || group.length * sizes[i] > dimension) continue;
    for (const member of group) chosen.add(member);
    dimension -= group.length * sizes[i];
  }
  return [...chosen];
}

/** f(g), for a random monomial g and a random irreducible factor f of X^m − g^m, where g^m is the first constant power. */
function zeroDivisor(ring: QuotientRing, random: Random): RingElement {
  const g = ring.exponentsAt(random.below(ring.length));
  const m = ring.rho.map((period, i) => period / gcd(period, g[i])).reduce(lcm);
  const factors = binomialFactors(ring.field, m, twistOf(ring).ofExponents(g.map((e) => e * m)));
  if (!factors) return ring.one;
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

/** Draws ideals of at most a given dimension, and of just that where it is easy to meet. */
export function idealSampler(
  ring: QuotientRing,
  hermitian?: boolean,
): (dimension: number, orthogonal: boolean, random: Random) => MulticyclicCode {
  const { field, rho, length, twist } = ring;
  const orbits = lazy(() => new Orbits(ring, hermitian));
  const factors = lazy(() =>
    binomialFactors(field, length, twist[0])?.flatMap(({ factor, multiplicity }) =>
      Array(multiplicity).fill(factor),
    ),
  );
  /** The fullest of a few random choices of parts. */
  function fill(
    sizes: readonly number[],
    dimension: number,
    start: () => number[],
    random: Random,
  ): number[] {
    let [best, least]: [number[], number] = [[], dimension];
    for (let tries = 0; tries < 16 && least > 0; tries++) {
      const chosen = tries < 8 ? start() : [];
      let room = chosen.reduce((rest, i) => rest - sizes[i], dimension);
      for (const i of random.sample(sizes.length, sizes.length)) {
        if (sizes[i] > room || chosen.includes(i)) continue;
        chosen.push(i);
        room -= sizes[i];
      }
      if (room < least) [best, least] = [chosen, room];
    }
    return best;
  }
  return (dimension, orthogonal, random) => {
    if (dimension === 0 || dimension >= length)
      return MulticyclicCode.fromGenerators(ring, dimension ? ["1"] : []);
    if (ring.isSemisimple) {
      const start = (): number[] =>
        orthogonal
          ? randomOrbits(orbits(), random.below(dimension + 1), { selfOrthogonal: true }, random)
          : [];
      return orbits().codeWith(fill(orbits().sizes, dimension, start, random));
    }
    const list: UnivariatePolynomial[] | undefined = rho.length === 1 ? factors() : undefined;
    if (!list) return randomIdeal(ring, dimension, random);
    const checks = fill(
      list.map(({ degree }) => degree),
      dimension,
      () => [],
      random,
    );
    const generator = list.reduce(
      (g, f, i) => (checks.includes(i) ? g : g.mul(f)),
      UnivariatePolynomial.monomial(field, 0),
    );
    return MulticyclicCode.fromGenerators(ring, [generator]);
  };
}
