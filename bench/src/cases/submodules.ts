/** Bases of submodules and of twisted ideals, and the search through submodules. */

import assert from "node:assert/strict";
import { searchCodes } from "@mc/experiment";
import { GF, type MatrixRows, type Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { multicyclicCodeFrom, QuasiAbelianCode } from "@mc/multicyclic";
import { linearCodeFrom } from "@mc/reedmuller";
import { quotientRing } from "@mc/ring";
import { type Case, work } from "../case";
import { m4ri } from "../peers";

function basis(rho: number[]): Case {
  const ring = quotientRing(GF(2), rho);
  function rows(): Vector[][] {
    const random = new Random(1);
    return range(2).map(() => range(4).map(() => randomVector(ring.field, ring.length, random)));
  }
  return {
    name: `submodule-${rho.join("x")}`,
    layer: "multicyclic",
    target: { ratio: 20 },
    prepare() {
      const given = rows();
      return work({
        run() {
          const code = QuasiAbelianCode.fromRows(ring, given);
          return { code, basis: code.basis() };
        },
        check({ code, basis }) {
          assert(QuasiAbelianCode.fromRows(ring, basis).equals(code));
          return code.dimension;
        },
      });
    },
    peers(patience) {
      const shifts = QuasiAbelianCode.fromCheckRows(ring, rows()).givenChecks() as MatrixRows;
      return m4ri([...shifts.rows()], [], patience);
    },
  };
}

/** The same generator with and without a twist. It is a multiple of a factor of each relation. */
function twisted(twist: number): Case {
  const generators = [
    `(x^40 - ${twist})*(x*y + x^3 + y^5 + 1)^40`,
    `(y^40 - ${twist})*(x + y^2 + 1)^26`,
  ];
  return {
    name: `q3-120x120-twist-${twist}`,
    layer: "multicyclic",
    prepare: () =>
      work({
        run() {
          const code = multicyclicCodeFrom({
            q: 3,
            rho: [120, 120],
            twist: [twist, twist],
            generators,
          });
          return { code, basis: code.idealBasis() };
        },
        check: ({ code }) =>
          void assert(
            code.dimension < code.length && generators.every((text) => code.contains(text)),
          ),
      }),
  };
}

export const SUBMODULES: Case[] = [
  basis([8191]),
  basis([63, 63]),
  twisted(1),
  twisted(2),
  {
    name: "search-102-26-32",
    layer: "experiment",
    target: { seconds: 60 },
    prepare: () =>
      work({
        run: () => searchCodes(quotientRing(GF(2), [51]), { index: 2, dimensions: [26, 26] }),
        check: ([{ code }]) => void assert.equal(linearCodeFrom(code).minimumDistance().lower, 32),
      }),
  },
];
