/** Minimum distances and weight distributions. */

import assert from "node:assert/strict";
import { macWilliams } from "@mc/linear/internal/distance";
import { type CodeDescription, linearCodeFrom } from "@mc/multicyclic";
import reference from "../../../reference/distance.json";
import unstructured from "../../../reference/linear-distance.json";
import { type Case, work } from "../case";
import { guava } from "../peers";

interface Reference {
  readonly code: CodeDescription;
  readonly n: number;
  readonly k: number;
  readonly d: number;
  readonly guavaSeconds: number | null;
}

function distance({ code: description, n, k, d, guavaSeconds }: Reference): Case {
  const slow = (guavaSeconds ?? Infinity) > 1;
  return {
    name: `distance-${description.matrix ? "random-" : description.rows ? "quasi-" : ""}q${description.q}-${n}-${k}-${d}`,
    layer: description.matrix ? "linear" : "distance",
    target:
      slow || description.rows
        ? { ratio: description.matrix || description.rows ? 20 : 30 }
        : undefined,
    prepare: () =>
      work({
        run: () => linearCodeFrom(description).minimumDistance(),
        check({ lower, witness }) {
          assert(
            lower === d && witness.weight === d && linearCodeFrom(description).contains(witness),
          );
          return d;
        },
      }),
    peers: (patience) => [guava(linearCodeFrom(description).generatorMatrix(), 2 * patience)],
  };
}

/** The check is that the MacWilliams transform is whole and not negative, and starts as the dual must. */
function weights(name: string, description: CodeDescription, seconds?: number): Case {
  return {
    name: `weights-${name}`,
    layer: "weights",
    target: { seconds },
    prepare: () =>
      work({
        run() {
          const code = linearCodeFrom(description);
          return { code, distribution: code.weightDistribution() };
        },
        check({ code, distribution }) {
          const { field, length, dimension } = code;
          const total = (pairs: [number, bigint][]): bigint =>
            pairs.reduce((sum, [, count]) => sum + count, 0n);
          const dual = [...macWilliams(distribution, field.order, length)];
          assert.equal(total([...distribution]), BigInt(field.order) ** BigInt(dimension));
          assert.equal(total(dual), BigInt(field.order) ** BigInt(length - dimension));
          assert(dual[1][0] >= code.dual().distanceBounds().lower);
          return undefined;
        },
      }),
  };
}

export const DISTANCE: Case[] = [
  ...[...reference, ...unstructured].map(distance),
  weights("q2-127-29", { q: 2, bch: [127, 43] }),
  weights("q2-127-43", { q: 2, bch: [127, 29] }, 15),
  weights("q2-255-45", { q: 2, bch: [255, 87] }, 60),
  weights("q2-15x15-34", { q: 2, rho: [15, 15], hyperbolic: 60 }),
  weights("q3-80-23", { q: 3, bch: [80, 26, 0] }),
  weights("q4-63-17", { q: 4, bch: [63, 27] }),
];
