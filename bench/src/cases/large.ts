/** Ideals that are too long for dense elimination: one dense generator, or a few sparse ones. */

import assert from "node:assert/strict";
import { GF } from "@mc/field";
import { Random, randomVector } from "@mc/field/internal/random";
import { MulticyclicCode, multicyclicCodeFrom } from "@mc/multicyclic";
import { quotientRing } from "@mc/ring";
import { type Case, work } from "../case";
import { ntl, singular } from "../peers";

/** The codimension is the degree of a gcd with xⁿ − 1. */
function cyclicCase(q: number, length: number, ratio?: number): Case {
  const generator = (): ReturnType<typeof quotientRing>["one"] => {
    const ring = quotientRing(GF(q), [length]);
    return ring.from(randomVector(GF(q), length, new Random(length))).mul("x^15 - 1");
  };
  return {
    name: `dense-q${q}-${length}-dimension`,
    layer: "multicyclic",
    target: { ratio },
    prepare() {
      const f = generator();
      return work({
        run: () => MulticyclicCode.fromGenerators(f.ring, [f]).dimension,
        check(k) {
          assert(k < length);
          return length - k;
        },
      });
    },
    peers() {
      const modulus = new Array<number>(length + 1)
        .fill(0)
        .with(0, q - 1)
        .with(length, 1);
      return [ntl("gcd", GF(q), generator().toVector().toArray(), modulus)];
    },
  };
}

/** From the text to the dimension and the Groebner basis. */
function sparseCase(side: number): Case {
  const generators = ["x^3+y+y^2", "y^3+x+x^2"];
  const setUp = `ideal I = ${generators}, x^${side} - 1, y^${side} - 1; ideal G;`;
  const script = { setUp, timed: "G = std(I);", answer: "vdim(G)", repeats: 10 };
  return {
    name: `bicycle-${side}x${side}-groebner`,
    layer: "multicyclic",
    target: { seconds: 0.01, ratio: 1 },
    prepare: () =>
      work({
        run() {
          const code = multicyclicCodeFrom({ q: 2, rho: [side, side], generators });
          return { codimension: code.length - code.dimension, basis: code.groebnerBasis() };
        },
        check({ codimension, basis }) {
          assert.equal(basis.standardMonomials().length, codimension);
          return codimension;
        },
      }),
    peers: (patience) =>
      (["dp", "lp"] as const).map((order) =>
        singular(`std ${order}`, { field: GF(2), variables: ["x", "y"], order }, script, patience),
      ),
  };
}

export const LARGE: Case[] = [
  cyclicCase(2, 1048575, 1 / 1.5),
  cyclicCase(3, 65536, 1 / 1.5),
  cyclicCase(65537, 65536, 1 / 1.5),
  cyclicCase(2, 262144),
  cyclicCase(7, 50021),
  ...[252, 4095, 4096].map(sparseCase),
];
