import { GF } from "@mc/field";
import { range, subsets } from "@mc/field/internal/integers";
import { bicycleCode, cssCode, quantumCodeFrom } from "@mc/quantum";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import searches from "#reference/bicycle-search.json";
import { plotErrorRates, searchBicycleCodes, simulate } from "../src";

const small = quantumCodeFrom({ rho: [6, 6], bicycle: ["x^3 + y + y^2", "y^3 + x + x^2"] });

test.each(searches)("the best bicycle codes at ρ = $rho", ({ rho, terms, best }) => {
  const lines = searchBicycleCodes(quotientRing(GF(2), rho), { terms });
  expect(Object.fromEntries(lines.map(({ k, d }) => [k, d]))).toEqual(best);
  for (const { k, d, proved, code: description, witness } of lines) {
    const code = quantumCodeFrom(description);
    expect([proved, code.dimension, witness.filter(Boolean).length]).toEqual([true, k, d]);
    expect([code.syndrome("Z", witness).isZero(), code.isStabilizer("X", witness)]).toEqual([
      true,
      false,
    ]);
  }
});

test("unequal numbers of terms agree with trying every pair, and samples prove nothing", () => {
  const [ring, best] = [quotientRing(GF(2), [2, 4]), {}];
  const sets = (terms) =>
    Array.from(subsets(7, terms - 1), (set) =>
      range(8).map((g) => Number(g === 0 || set.includes(g - 1))),
    );
  for (const code of sets(2).flatMap((a) => sets(4).map((b) => bicycleCode(ring, a, b))))
    best[code.dimension] = Math.max(best[code.dimension] ?? 0, code.minimumDistance().lower);
  expect(
    Object.fromEntries(searchBicycleCodes(ring, { terms: [2, 4] }).map(({ k, d }) => [k, d])),
  ).toEqual(best);
  const sampled = searchBicycleCodes(ring, { terms: [2, 4], samples: 20 });
  expect(sampled.length > 0 && sampled.every(({ k, d, proved }) => !proved && d <= best[k])).toBe(
    true,
  );
});

test("the repetition code fails when most qubits flip", () => {
  const code = cssCode(
    [],
    [
      [1, 1, 0],
      [0, 1, 1],
    ],
  );
  const [flips] = simulate(code, { channel: "bsc", at: [0.2], frames: 20000 });
  expect(flips.frameErrorRate).toBeCloseTo(3 * 0.2 ** 2 - 2 * 0.2 ** 3, 2);
  // No check sees Z, so a frame is right only with at most one X part and an even number of Z parts.
  const [point] = simulate(code, { channel: "depolarizing", at: [0.3], frames: 20000 });
  expect(1 - point.frameErrorRate).toBeCloseTo((0.8 ** 3 + 3 * 0.2 * 0.8 ** 2 + 0.6 ** 3) / 2, 1.7);
});

test("[[72, 12, 6]] does as well as with the ldpc library, and its curve is drawn", async () => {
  const points = simulate(small, { channel: "bsc", at: [0.03, 0.05], frames: 30000 });
  expect(points[0].frameErrorRate).toBeLessThan(0.037);
  expect(points[0].frameErrorRate).toBeGreaterThan(0.025);
  expect(points[0].settings).toEqual(small.decoder("Z").settings);
  expect(await plotErrorRates(points)).toContain("Logical error rate");
  expect(() => simulate(small, { channel: "awgn", at: [1] })).toThrow(/bsc, depolarizing/);
});
