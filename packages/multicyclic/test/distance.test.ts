import { GF, LimitError } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { distanceSearch } from "@mc/linear/internal/distance";
import { runTasks } from "@mc/linear/internal/jobs";
import { quotientRing } from "@mc/ring";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bchCode,
  cyclicCode,
  generalizedReedMullerCode,
  hyperbolicCode,
  MulticyclicCode,
  multicyclicCodeFrom,
  productCode,
  quadraticResidueCode,
  reedSolomonCode,
} from "../src";
import { allCodewords, codes, rings } from "./support";

const small = (code) => code.dimension > 0 && code.field.order ** code.dimension <= 5000;
const byZeros = fc
  .tuple(
    rings([2, 3, 4, 5, 7], 64).filter((R) => R.isSemisimple),
    fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
  )
  .map(([R, picks]) =>
    MulticyclicCode.fromZeros(
      R,
      picks.map((i) => R.exponentsAt(i % R.length)),
    ).dual(),
  );
const smallCodes = fc.oneof(codes([2, 2, 3, 4, 9], 48), byZeros).filter(small);

/** The same code, knowing nothing of its family. */
const anonymous = (code) => MulticyclicCode.fromGenerators(code.ring, code.idealBasis());

test("bounds, distances and weights agree with brute force", () => {
  fc.assert(
    fc.property(smallCodes, (code) => {
      const counts = new Map();
      for (const { weight } of allCodewords(code))
        counts.set(weight, (counts.get(weight) ?? 0n) + 1n);
      const d = [...counts.keys()].sort((a, b) => a - b)[1];
      const { lower, upper } = code.distanceBounds();
      expect(lower <= d && d <= upper).toBe(true);
      const result = code.minimumDistance({
        onProgress: (p) => expect(p.lower <= d && d <= p.upper).toBe(true),
      });
      expect([result.lower, result.witness.weight, code.contains(result.witness)]).toEqual([
        d,
        d,
        true,
      ]);
      expect(code.weightDistribution()).toEqual(counts);
      expect([...code.dual().weightDistribution().values()].reduce((a, b) => a + b)).toBe(
        BigInt(code.field.order) ** BigInt(code.length - code.dimension),
      );
    }),
    { numRuns: 200 },
  );
});

test("large fields: products have the product of the distances", () => {
  for (const q of [65521, 2147483647, 4096]) {
    const product = productCode([reedSolomonCode(GF(q), 7, 2), reedSolomonCode(GF(q), 3, 2)]);
    const dual = product.dual();
    const scrambled = productCode([cyclicCode(GF(q), 4, "x^2 - 1"), reedSolomonCode(GF(q), 7, 4)]);
    expect(
      [product, dual, scrambled].map((code) => anonymous(code).minimumDistance().lower),
    ).toEqual([12, 3, 8]);
  }
});

test.each(
  [
    [bchCode(GF(2), 63, 11), 36, 11],
    [bchCode(GF(2), 23, 5), 12, 7],
    [bchCode(GF(3), 26, 5, 0), 19, 5],
    [reedSolomonCode(GF(16), 15, 9), 9, 7],
    [quadraticResidueCode(GF(2), 47), 24, 11],
    [quadraticResidueCode(GF(2), 79), 40, 15],
    [quadraticResidueCode(GF(3), 11), 6, 5],
    [quadraticResidueCode(GF(4), 13), 7, 5],
    [hyperbolicCode(quotientRing(GF(7), [6, 6]), 7), 22, 8],
    [generalizedReedMullerCode(GF(3), 3, 3), 17, 6],
    [generalizedReedMullerCode(GF(5), 2, 2), 6, 15],
    [productCode([quadraticResidueCode(GF(2), 23), cyclicCode(GF(2), 2, "1 + x")]), 12, 14],
  ].map((row) => [JSON.stringify(row[0]), ...row]),
)("%s", (text, code, k, d) => {
  for (const version of [code, anonymous(code), multicyclicCodeFrom(JSON.parse(text))]) {
    const { lower, witness } = version.minimumDistance();
    expect([version.dimension, lower, witness.weight, code.contains(witness)]).toEqual([
      k,
      d,
      d,
      true,
    ]);
  }
});

test("known families answer with no search", () => {
  const families = [
    reedSolomonCode(GF(65536), 65535, 60000),
    generalizedReedMullerCode(GF(3), 5, 9),
    hyperbolicCode(quotientRing(GF(256), [255, 255]), 100),
  ];
  expect(
    families.map((code) => code.minimumDistance({ timeout: 0 })).map((r) => [r.lower, r.upper]),
  ).toEqual([
    [5536, 5536],
    [1458, 1458],
    [100, 100],
  ]);
});

test("a stopped search returns proved bounds, and they only tighten", async () => {
  const code = quadraticResidueCode(GF(2), 191);
  const before = code.distanceBounds();
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 20);
  const { lower, upper, witness } = await code.minimumDistanceAsync({ signal: controller.signal });
  expect(before.lower <= lower && lower < 27 && upper >= 27 && code.contains(witness)).toBe(true);
  expect(code.distanceBounds()).toEqual({ lower, upper });
  expect(() => code.weightDistribution()).toThrow(LimitError);
});

test("merged shards equal one run", () => {
  const search = distanceSearch(quadraticResidueCode(GF(2), 89));
  const finish = (shard) => {
    const state = search.start();
    for (const _ of runTasks(search, state, shard));
    return state;
  };
  const whole = search.resultOf(finish());
  expect(whole.lower).toBe(17);
  expect(
    search.resultOf(search.merge(range(3).map((index) => finish({ index, count: 3 })))),
  ).toEqual(whole);
});

test("the zero code", () => {
  const zero = cyclicCode(GF(2), 5, "0");
  expect([`${zero}`, zero.minimumDistance().upper, [...zero.weightDistribution()]]).toEqual([
    "[5, 0, 0]",
    0,
    [[0, 1n]],
  ]);
});
