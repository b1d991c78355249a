import { GF } from "@mc/field";
import { Random } from "@mc/field/internal/random";
import { plainPlan, WeightCount, weightCount } from "@mc/linear/internal/distance";
import { finish, runTasks } from "@mc/linear/internal/jobs";
import { quotientRing } from "@mc/ring";
import { orbitLeaders } from "@mc/ring/internal/zeros";
import { expect, test } from "vitest";
import reference from "../../../reference/codes.json";
import { bruteWeights } from "../../linear/test/brute-force";
import { bchCode, MulticyclicCode, multicyclicCodeFrom } from "../src";
import { orbitPlan } from "../src/weights/orbits";

const count = (code, plan) => [...finish(new WeightCount(code, plan).steps())];
const plainly = (code) =>
  count(
    code,
    plainPlan(code, () => code.generatorMatrix({ form: "rref" }), false),
  );
const byOrbits = (code, overhead) =>
  count(
    code,
    orbitPlan(
      code.ring,
      code.ideal.zeros.map((zero) => 1 - zero),
      overhead,
    ),
  );
const words = (code) => code.field.order ** code.dimension;

test("weights by orbits equal plain counting on the reference codes, or on their duals", () => {
  const codes = reference
    .map(({ code }) => multicyclicCodeFrom(code))
    .filter(({ ring }) => ring.isSemisimple && ring.field.order < 2 ** 10)
    .map((code) => (2 * code.dimension > code.length ? code.dual() : code))
    .filter((code) => words(code) <= 2 ** 24);
  expect(codes.length).toBeGreaterThan(50);
  for (const code of codes)
    expect(byOrbits(code, words(code) / 2 ** 12), JSON.stringify(code)).toEqual(plainly(code));
});

test.each([
  [2, [63]],
  [2, [73]],
  [2, [7, 7]],
  [2, [3, 15]],
  [2, [3, 1, 5, 3]],
  [3, [8, 4]],
  [3, [26]],
  [4, [15, 3]],
  [5, [4, 6]],
  [9, [10, 2]],
  [13, [6, 4]],
])("every split agrees with brute force: GF(%i), ρ = %j", (q, rho) => {
  const [ring, random] = [quotientRing(GF(q), rho), new Random(q)];
  const orbits = [...orbitLeaders(ring)].map((h) => ring.exponentsAt(h));
  for (let run = 0; run < 6; run++) {
    let code;
    const zeros = [...orbits];
    for (let next = MulticyclicCode.fromZeros(ring, zeros); words(next) <= 2 ** 12; ) {
      code = next;
      zeros.splice(random.below(zeros.length), 1);
      next = MulticyclicCode.fromZeros(ring, zeros);
    }
    const counts = bruteWeights(code.field, code.generatorMatrix().toArray(), code.length);
    expect(byOrbits(code, 0)).toEqual(counts.flatMap((c, w) => (c > 0 ? [[w, BigInt(c)]] : [])));
  }
});

test("shards of a count merge into the whole", () => {
  const code = bchCode(GF(2), 127, 31);
  expect(weightCount(code).cost).toBeLessThan(2 ** 43 / 1500);
  const job = weightCount(bchCode(GF(2), 127, 43).extend());
  const states = [0, 1, 2].map((index) => {
    const state = job.start();
    for (const _ of runTasks(job, state, { index, count: 3 }));
    return JSON.parse(JSON.stringify(state));
  });
  const plain = bchCode(GF(2), 127, 43).weightDistribution();
  for (const [w, c] of job.resultOf(job.merge(states)))
    expect(c).toBe((plain.get(w) ?? 0n) + (plain.get(w - 1) ?? 0n));
});
