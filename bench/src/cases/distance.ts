/** Minimum distances and weight distributions. */

import assert from "node:assert/strict";
import { GF } from "@mc/field";
import { bchCode, type CodeDescription, linearCodeFrom } from "@mc/multicyclic";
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
    name: `distance-${description.matrix ? "random-" : ""}q${description.q}-${n}-${k}-${d}`,
    layer: "distance",
    quick: slow && (guavaSeconds ?? Infinity) < 2,
    target: slow ? { ratio: description.matrix ? 20 : 30 } : undefined,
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

const weights: Case = {
  name: "weights-127-29",
  layer: "distance",
  quick: true,
  unit: "words",
  target: { rate: 5e8 },
  prepare() {
    const code = bchCode(GF(2), 127, 43);
    return work({
      // Only the words that are really visited: those whose first bit is 1.
      amount: 2 ** (code.dimension - 1),
      run: () => code.weightDistribution(),
      check(distribution) {
        assert.equal(
          [...distribution.values()].reduce((a, b) => a + b),
          2n ** 29n,
        );
        return void assert.equal([...distribution.keys()][1], 43);
      },
    });
  },
};

export const DISTANCE: Case[] = [
  ...[...reference, ...unstructured.filter(({ code }) => code.matrix)].map(distance),
  weights,
];
