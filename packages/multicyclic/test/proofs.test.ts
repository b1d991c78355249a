/** Every proof of a lower bound, with the random steps off, since a lucky one would hide a false proof. */
import { GF } from "@mc/field";
import { binomial, Random, range } from "@mc/field/internal";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import highRate from "#reference/high-rate.json";
import { MulticyclicCode, multicyclicCodeFrom } from "../src";
import { CollisionSearch } from "../src/distance/collisions";
import { searchColumns } from "../src/distance/columns";
import { weightDivisor } from "../src/distance/divisor";
import { DistanceSearch } from "../src/distance/search";
import { runTasks } from "../src/internal";
import { bruteDistance } from "./brute-force";
import { randomCode, transmit } from "./support";

const random = new Random(Number(process.env.MC_SEED ?? 1));
const pick = (list) => list[random.below(list.length)];

/** Codes with few checks, or else with few words, so that the brute force is quick. */
function draw(count, orders, shapes) {
  const cases = [];
  while (cases.length < count) {
    const ring = quotientRing(GF(pick(orders)), pick(shapes));
    const zeros = range(1 + random.below(5)).map(() => ring.exponentsAt(random.below(ring.length)));
    const drawn = ring.isSemisimple
      ? MulticyclicCode.fromZeros(ring, zeros)
      : randomCode(ring, random.word());
    const code = random.below(4) ? drawn : drawn.dual();
    const { length: n, dimension: k, field } = code;
    if (k === 0 || (field.order ** k > 2 ** 11 && n > 10 && n - k > (field.order > 4 ? 5 : 10)))
      continue;
    cases.push({ code, d: bruteDistance(field, code.generatorMatrix().toArray()) });
  }
  return cases;
}

const cases = [
  ...draw(
    250,
    [2, 2, 3, 4],
    [[15], [17], [21], [26], [31], [3, 3], [3, 5], [7, 3], [6, 4], [4, 4], [3, 3, 2]],
  ),
  ...draw(
    350,
    [7, 13, 16, 19, 25, 31, 37, 43, 61],
    [[8], [12], [18], [20], [21], [24], [3, 6], [4, 6]],
  ),
  ...draw(60, [257, 4096, 65521, 2147483647], [[7], [9], [16], [18], [3, 6]]),
  ...highRate.map(({ code, d }) => ({ code: multicyclicCodeFrom(code), d })),
];

function prove(search, d, count) {
  const states = range(count).map((index) => {
    const state = search.start();
    for (const _ of runTasks(search, state, { index, count })) {
      if (count === 1) expect(state.lower).toBeLessThanOrEqual(d);
      // The lightest words may all lie in other shards, and this one would go on and on.
      else if (state.lower > d) break;
    }
    return state;
  });
  return search.resultOf(search.merge(states));
}

test.each([
  [
    "nothing",
    (code) => [
      code.dimension < code.length ? 2 : 1,
      code.encode(range(code.dimension).map(() => 1)),
    ],
  ],
  ["the instant bound", (code) => [code.distanceBounds().lower, code.generatorMatrix().row(0)]],
])("the whole schedule finds d from %s, also in shards", (_, start) => {
  for (const { code, d } of cases) {
    const [lower, witness] = start(code);
    for (const count of [1, 3]) {
      const result = prove(new DistanceSearch(code, () => ({ lower, witness }), false), d, count);
      const found = [result.lower, result.witness.weight, code.contains(result.witness)];
      expect(found, JSON.stringify(code)).toEqual([d, d, true]);
    }
  }
});

test("each exhaustive method finds a lightest word by itself, however it is cut into tasks", () => {
  const used = { collisions: 0, generator: 0, parity: 0 };
  for (const { code, d } of cases.filter(({ code }) => code.dimension > 1)) {
    const { length: n, dimension: k, field } = code;
    const G = code.generatorMatrix({ form: "rref" });
    const lightest = (count, run) =>
      Math.min(
        ...range(Math.ceil(count / 97)).map((i) => run(BigInt(97 * i), 97, n + 1)?.weight ?? n + 1),
      );
    const extra = Math.min(random.below(3), n - k);
    const most = Math.floor((d * (k + extra)) / n);
    const probes = (size) => binomial(k + extra, size) * (field.order - 1) ** (size - 1);
    if (field.order < 64 && probes(most) < 2e4) {
      const search = new CollisionSearch(G);
      const found = range(most).map((w) => {
        const tabled = Math.min(random.below(3), w);
        const method = { kind: "collisions", extra, tabled, probed: w + 1 - tabled };
        return lightest(probes(method.probed), (...task) => search.run(method, ...task));
      });
      search.close();
      expect(Math.min(...found)).toBe(d);
      used.collisions++;
    }
    for (const [kind, matrix, size] of [
      ["generator", G, k - 2],
      ["parity", code.parityCheckMatrix(), d - 2],
    ]) {
      const sets = binomial(n - 1, size);
      if (size < 0 || sets > 2000) continue;
      expect(lightest(sets, (...task) => searchColumns(matrix, { kind, size }, ...task))).toBe(d);
      used[kind]++;
    }
    expect(d % weightDivisor(G)).toBe(0);
  }
  expect(Math.min(...Object.values(used))).toBeGreaterThan(100);
});

test.each(highRate)("the distance and the decoder of $code", ({ code: description, d }) => {
  const code = multicyclicCodeFrom(description);
  const decoder = code.decoder();
  expect([decoder.designedDistance, code.minimumDistance().lower]).toEqual([d, d]);
  const { word, expected } = transmit(code, decoder.radius, 0, random);
  expect(decoder.decode(word)).toEqual(expected);
});
