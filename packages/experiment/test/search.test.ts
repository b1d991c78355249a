import { GF } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { runTasks } from "@mc/linear/internal/jobs";
import { MulticyclicCode, multicyclicCodeFrom } from "@mc/multicyclic";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import cases from "#reference/search.json";
import { searchCodes } from "../src";
import { CodeSearch } from "../src/search/code-search";

function expectHonest(lines) {
  expect(lines.length).toBeGreaterThan(0);
  for (const { k, d, code: description, witness } of lines) {
    const code = multicyclicCodeFrom(description);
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
])("filters and ranges agree with trying every code: GF(%i), ρ = %j", (q, rho) => {
  const ring = quotientRing(GF(q), rho);
  const orbits = [...ring.orbits()].map(([leader]) => leader);
  const all = range(2 ** orbits.length).map((mask) =>
    MulticyclicCode.fromZeros(
      ring,
      orbits.filter((_, i) => (mask >> i) & 1),
    ),
  );
  for (const [filter, passes] of [
    [{}, () => true],
    [{ lcd: true }, (c) => c.isLcd()],
    [{ selfOrthogonal: true }, (c) => c.isSelfOrthogonal()],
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
});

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
])("merged shards equal one run: ρ = %j", (rho, settings) => {
  const ring = quotientRing(GF(2), rho);
  const job = new CodeSearch(ring, settings);
  const shards = range(3).map((index) => {
    const state = job.start();
    for (const _ of runTasks(job, state, { index, count: 3 }));
    return state;
  });
  expect(job.resultOf(job.merge(shards), true)).toEqual(searchCodes(ring, settings));
});
