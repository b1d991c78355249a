import { GF } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { runTasks } from "@mc/linear/internal/jobs";
import { MulticyclicCode } from "@mc/multicyclic";
import { linearCodeFrom } from "@mc/reedmuller";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import cases from "#reference/search.json";
import { searchCodes } from "../src";
import { codeSearch } from "../src/search/search-codes";

function expectHonest(lines) {
  expect(lines.length).toBeGreaterThan(0);
  for (const { k, d, code: description, witness } of lines) {
    const code = linearCodeFrom(description);
    expect([
      code.dimension,
      code.minimumDistance().lower,
      code.contains(witness),
      witness.filter(Boolean).length,
    ]).toEqual([k, d, true, d]);
  }
}

test.each(cases)("Sage's best distances for GF($q), ρ = $rho", ({ q, rho, best }) => {
  const lines = searchCodes(quotientRing(GF(q), rho));
  expect(Object.fromEntries(lines.map(({ k, d }) => [k, d]))).toEqual(best);
  expect(lines.every((line) => line.proved)).toBe(true);
  expectHonest(lines);
});

test.each([
  [2, [7, 3]],
  [4, [3, 3]],
  [5, [4, 2]],
  [3, [8]],
  [3, [10], [2]],
  [5, [6, 2], [2, 4]],
  [4, [15], [2], true],
  [9, [4, 2], [2, 1], true],
])(
  "filters and ranges agree with trying every code: GF(%i), ρ = %j",
  (q, rho, twist, hermitian) => {
    const ring = quotientRing(GF(q), rho, { twist });
    const orbits = [...ring.orbits()].map(([leader]) => leader);
    const all = range(2 ** orbits.length).map((mask) =>
      MulticyclicCode.fromZeros(
        ring,
        orbits.filter((_, i) => (mask >> i) & 1),
      ),
    );
    for (const [filter, passes] of [
      [{}, () => true],
      [{ lcd: true, hermitian }, (c) => c.isLcd({ hermitian })],
      [{ selfOrthogonal: true, hermitian }, (c) => c.isSelfOrthogonal({ hermitian })],
    ]) {
      const best = {};
      for (const code of all.filter((c) => c.dimension >= 2 && c.dimension <= 7 && passes(c))) {
        best[code.dimension] = Math.max(best[code.dimension] ?? 0, code.minimumDistance().lower);
      }
      expect(
        Object.fromEntries(
          searchCodes(ring, { dimensions: [2, 7], ...filter }).map(({ k, d }) => [k, d]),
        ),
      ).toEqual(best);
    }
  },
);

test.each([
  [[4, 6], {}],
  [[4, 4], { selfOrthogonal: true }],
  [[7, 5], { lcd: true }],
])("samples in ρ = %j are never called proved", (rho, filter) => {
  const lines = searchCodes(quotientRing(GF(2), rho), { samples: 60, ...filter });
  expect(lines.some((line) => line.proved)).toBe(false);
  expectHonest(lines);
});

test("a distance that was not settled is no d, and proves nothing", () => {
  const [line] = searchCodes(quotientRing(GF(2), [47]), { dimensions: [24, 24], effort: 1e-9 });
  expect([line.d, line.proved, line.lower < 11, line.upper >= 11]).toEqual([
    null,
    false,
    true,
    true,
  ]);
});

test.each([
  [[7, 7], {}],
  [[6, 4], { samples: 50 }],
  [[9], { index: 3, dimensions: [8, 11], samples: 900 }],
])("merged shards equal one run: ρ = %j", (rho, settings) => {
  const ring = quotientRing(GF(2), rho);
  const job = codeSearch(ring, settings);
  const shards = range(3).map((index) => {
    const state = job.start();
    for (const _ of runTasks(job, state, { index, count: 3 }));
    return state;
  });
  expect(job.resultOf(job.merge(shards), true)).toEqual(searchCodes(ring, settings));
});

test.each([
  [2, [12], undefined, {}],
  [3, [3, 2], [2, 1], {}],
  [3, [5], [2], { selfOrthogonal: true }],
  [4, [5], [2], { selfOrthogonal: true, hermitian: true }],
  [257, [4], [3], { lcd: true }],
])("submodules over GF(%i), ρ = %j, are what their lines say", (q, rho, twist, filter) => {
  const lines = searchCodes(quotientRing(GF(q), rho, { twist }), {
    index: 2,
    samples: 300,
    ...filter,
  });
  expectHonest(lines);
  const { hermitian } = filter;
  for (const code of lines.map((line) => linearCodeFrom(line.code))) {
    expect([code.index, !filter.lcd || code.isLcd()]).toEqual([2, true]);
    if (filter.selfOrthogonal) expect(code.isSelfOrthogonal({ hermitian })).toBe(true);
  }
});

test("the search for submodules finds the extended Golay code", () => {
  const [line] = searchCodes(quotientRing(GF(2), [12]), {
    index: 2,
    dimensions: [12, 12],
    samples: 3000,
  });
  expect([line.d, line.proved]).toEqual([8, false]);
});
