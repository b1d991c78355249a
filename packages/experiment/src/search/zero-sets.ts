/** The codes of a semisimple ring as sets of Galois orbits, and one set from each class of equivalent ones. */

import { gcd, range } from "@mc/field/internal/integers";
import type { QuotientRing } from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";
import { orbitLeaders, orbitOf } from "@mc/ring/internal/zeros";

/** Any subset of the symmetries is safe to use: fewer only leave more sets to try. */
const MOST_SYMMETRIES = 4096;
const MOST_MULTIPLIERS = 64;
const STEPS_BETWEEN_PAUSES = 2 ** 12;

export class Orbits {
  readonly leaders: number[];
  readonly sizes: number[];
  /** The index of the orbit of −h. */
  readonly opposites: number[];
  readonly #ring: QuotientRing;
  readonly #indexOf: Int32Array;

  constructor(ring: QuotientRing) {
    this.#ring = ring;
    this.#indexOf = new Int32Array(ring.length);
    this.leaders = [...orbitLeaders(ring)];
    this.sizes = this.leaders.map((leader, i) => {
      const orbit = orbitOf(ring, leader);
      for (const h of orbit) this.#indexOf[h] = i;
      return orbit.length;
    });
    this.opposites = this.#induced((h) => h.map((e) => -e));
  }

  /** How many sets of orbits have a total size in the range. */
  countSets(least: number, most: number): number {
    const ways = new Float64Array(most + 1).fill(1, 0, 1);
    for (const size of this.sizes) for (let k = most; k >= size; k--) ways[k] += ways[k - size];
    return ways.subarray(least).reduce((sum, count) => sum + count, 0);
  }

  /**
   * Permutations of the orbits that keep the weights of a code: automorphisms of the group, and
   * with `scalings` also xᵢ ↦ c·xᵢ, which may change the inner product.
   */
  symmetries(scalings: boolean): number[][] {
    const { rho, field } = this.#ring;
    const generators = rho.flatMap((period, i) => {
      const units = range(Math.min(period, MOST_MULTIPLIERS)).filter(
        (u) => u > 1 && gcd(u, period) === 1,
      );
      const maps: ((h: number[]) => number)[] = [
        ...units.map((u) => (h: number[]) => u * h[i]),
        ...rho.flatMap((other, j) =>
          j === i ? [] : (h: number[]) => h[i] + h[j] * (period / gcd(period, other)),
        ),
        ...(scalings ? [(h: number[]) => h[i] + period / gcd(period, field.order - 1)] : []),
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
