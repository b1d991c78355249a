/** The codes of a semisimple ring as sets of Galois orbits, and one set from each class of equivalent ones. */

import { gcd, range } from "@mc/field/internal/integers";
import { conjugation } from "@mc/linear/internal/structure";
import { MulticyclicCode } from "@mc/multicyclic";
import type { QuotientRing } from "@mc/ring";
import { gridOf, retwisted } from "@mc/ring/internal/grid";
import { orbitLeaders, orbitOf, pointsOf } from "@mc/ring/internal/zeros";

/** Any subset of the symmetries is safe to use: fewer only leave more sets to try. */
const MOST_SYMMETRIES = 4096;
const MOST_MULTIPLIERS = 64;
const STEPS_BETWEEN_PAUSES = 2 ** 12;

/** The power of a zero that the dual avoids. */
const mirrorOf = ({ field }: QuotientRing, hermitian?: boolean): number =>
  hermitian ? -conjugation(field) : -1;

/** Whether the duals of a ring's codes have the same twist. */
export const holdsDuals = (ring: QuotientRing, hermitian?: boolean): boolean =>
  retwisted(ring, mirrorOf(ring, hermitian)) === ring;

export class Orbits {
  readonly leaders: number[];
  readonly sizes: number[];
  /** For each orbit, the one that it is not orthogonal to: that of −h in the plain case. There is none if the duals have another twist. */
  readonly opposites?: number[];
  readonly #ring: QuotientRing;
  readonly #indexOf: Int32Array;

  constructor(ring: QuotientRing, hermitian?: boolean) {
    this.#ring = ring;
    this.#indexOf = new Int32Array(ring.length);
    this.leaders = [...orbitLeaders(ring)];
    this.sizes = this.leaders.map((leader, i) => {
      const orbit = orbitOf(ring, leader);
      for (const h of orbit) this.#indexOf[h] = i;
      return orbit.length;
    });
    if (holdsDuals(ring, hermitian))
      this.opposites = this.leaders.map(
        (h) => this.#indexOf[pointsOf(ring).power(h, mirrorOf(ring, hermitian))],
      );
  }

  codeWith(nonzeros: readonly number[]): MulticyclicCode {
    const zeros = this.leaders.filter((_, i) => !nonzeros.includes(i));
    return MulticyclicCode.fromZeros(
      this.#ring,
      zeros.map((h) => this.#ring.exponentsAt(h)),
    );
  }

  /** How many sets of orbits have a total size in the range. */
  countSets(least: number, most: number): number {
    const ways = new Float64Array(most + 1).fill(1, 0, 1);
    for (const size of this.sizes) for (let k = most; k >= size; k--) ways[k] += ways[k - size];
    return ways.subarray(least).reduce((sum, count) => sum + count, 0);
  }

  /**
   * Permutations of the orbits that keep the weights of a code: the automorphisms of the group that keep
   * the twist, and xᵢ ↦ c·xᵢ. Those that scale a coordinate may change the inner product, which a filter needs.
   */
  symmetries(isFiltered: boolean): number[][] {
    const { rho, field, twist } = this.#ring;
    const points = pointsOf(this.#ring);
    const generators = rho.flatMap((period, i) => {
      const r = points.twistOrders[i];
      const units = range(
        r > 1 && isFiltered && !this.opposites ? 0 : Math.min(period, MOST_MULTIPLIERS),
      )
        .map((u) => (r > 1 ? 1 + r * u : u))
        .filter((u) => u > 1 && gcd(u, period) === 1);
      const maps: ((h: number[]) => number)[] = [
        ...units.map((u) => (h: number[]) => {
          const image = points.power(
            this.#ring.positionOf(h),
            rho.map((_, j) => (j === i ? u : 1)),
          );
          return gridOf(this.#ring).coordinate(image, i);
        }),
        ...rho.flatMap((other, j) =>
          j === i || twist[j] !== 1
            ? []
            : (h: number[]) => h[i] + h[j] * (period / gcd(period, other)),
        ),
        ...(isFiltered ? [] : [(h: number[]) => h[i] + period / gcd(period, field.order - 1)]),
      ];
      return maps.map((map) => this.#induced((h) => h.with(i, map(h))));
    });
    const identity = range(this.sizes.length);
    const found = new Map([[identity.join(), identity]]);
    for (const known of found.values()) {
      if (found.size >= MOST_SYMMETRIES) break;
      for (const product of generators.map((generator) => known.map((i) => generator[i])))
        found.set(product.join(), product);
    }
    return [...found.values()];
  }

  /** Each set with a total size in the range that no symmetry moves to an earlier one, and how many sets have been passed. `undefined` comes now and then, as a chance to stop. */
  *representatives(
    least: number,
    most: number,
    symmetries: readonly number[][],
  ): Generator<{ orbits: number[]; passed: number } | undefined> {
    const { sizes } = this;
    const member = new Uint8Array(sizes.length);
    const chosen: number[] = [];
    const remaining = sizes.map((_, i) => sizes.slice(i).reduce((a, b) => a + b));
    const movesEarlier = (permutation: number[]): boolean => {
      let i = 0;
      while (i < member.length && member[permutation[i]] === member[i]) i++;
      return i < member.length && member[i] === 0;
    };
    for (let next = 0, size = 0, passed = 0, steps = 1; ; next++, steps++) {
      if (steps % STEPS_BETWEEN_PAUSES === 0) yield undefined;
      if (next === sizes.length || size + remaining[next] < least) {
        if (chosen.length === 0) return;
        next = chosen.pop() as number;
        member[next] = 0;
        size -= sizes[next];
      } else if (size + sizes[next] <= most) {
        chosen.push(next);
        member[next] = 1;
        size += sizes[next];
        if (size < least) continue;
        passed++;
        if (!symmetries.some(movesEarlier)) yield { orbits: [...chosen], passed };
      }
    }
  }

  #induced(map: (h: number[]) => number[]): number[] {
    const grid = gridOf(this.#ring);
    return this.leaders.map(
      (leader) => this.#indexOf[grid.positionOf(map(grid.exponentsAt(leader)))],
    );
  }
}
