/** Twisted rings and submodules, against Sage and against their definitions in plain linear algebra. */
import { GF, Matrix } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { randomVector } from "@mc/field/internal/random";
import { binomialFactors } from "@mc/field/internal/roots";
import { WeightCount } from "@mc/linear/internal/distance";
import { finish } from "@mc/linear/internal/jobs";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import distances from "#reference/linear-distance.json";
import quasi from "#reference/quasi.json";
import twisted from "#reference/twisted.json";
import { bruteWeights } from "../../linear/test/brute-force";
import { expectDecoding, expectLinearAlgebra, expectOperations } from "../../linear/test/laws";
import { pick, random, testProofs, withDistances } from "../../linear/test/proofs";
import { bchCode, codeNotes, linearCodeFrom, MulticyclicCode, QuasiAbelianCode } from "../src";
import { orbitPlan } from "../src/weights/orbits";
import { sha256 } from "./support";

const ROUNDS = Number(process.env.MC_CODES ?? 1);
const PERIODS = [
  [4],
  [6],
  [7],
  [9],
  [10],
  [12],
  [13],
  [2, 2],
  [3, 3],
  [4, 2],
  [2, 6],
  [1, 5],
  [2, 2, 3],
];

function drawRing(periods = PERIODS, orders = [2, 3, 3, 4, 4, 5, 7, 9]) {
  const [field, rho] = [GF(pick(orders)), pick(periods)];
  return quotientRing(field, rho, { twist: rho.map(() => 1 + random.below(field.order - 1)) });
}

/** A product of factors of the xᵢ^ρᵢ − λᵢ, so that codes are seldom zero or everything. */
function divisorOf(ring) {
  return ring.rho.reduce((product, period, i) => {
    const factors = binomialFactors(ring.field, period, ring.twist[i]) ?? [];
    return factors.reduce((f, { factor, multiplicity }) => {
      const text = `${factor}`.replaceAll("x", ring.variables[i]);
      return random.below(2) ? f : f.mul(`(${text})^${1 + random.below(multiplicity)}`);
    }, product);
  }, ring.one);
}

const elementOf = (ring) => ring.from(randomVector(ring.field, ring.length, random));
const generatorsOf = (ring) =>
  range(1 + random.below(2)).map(() => divisorOf(ring).mul(elementOf(ring)));
const rowsOf = (ring, index) =>
  range(1 + random.below(index)).map(() => {
    const common = divisorOf(ring);
    return range(index).map(() =>
      (random.below(4) ? common : divisorOf(ring)).mul(elementOf(ring)),
    );
  });

/** One step along an axis, in every block, from the definition. */
function shifted({ field, rho, twist, length }, word, axis) {
  const step = rho.slice(axis + 1).reduce((a, b) => a * b, 1);
  return word.map((_, j) =>
    Math.floor((j % length) / step) % rho[axis] > 0
      ? word[j - step]
      : field.mul(twist[axis], word[j + (rho[axis] - 1) * step]),
  );
}

function spanOf(ring, rows) {
  let words = rows.map((row) => row.flatMap((f) => f.toVector().toArray()));
  for (const [axis, period] of ring.rho.entries()) {
    words = words.flatMap((word) => {
      const list = [word];
      while (list.length < period) list.push(shifted(ring, list.at(-1), axis));
      return list;
    });
  }
  return Matrix.from(ring.field, words).echelonForm();
}

const echelon = (code) => code.generatorMatrix({ form: "rref" }).toArray();

function expectDuality(code, G) {
  const { field, ring, dimension: k } = code;
  const dual = code.dual();
  expect(dual.ring.twist).toEqual(ring.twist.map((value) => field.inv(value)));
  for (const each of [code, dual])
    for (const word of each.generatorMatrix().toArray().slice(0, 3))
      for (const axis of range(ring.rho.length))
        expect(each.contains(shifted(each.ring, word, axis))).toBe(true);
  for (const hermitian of field.degree === 2 ? [false, true] : [false]) {
    const other = hermitian ? code.hermitianDual() : dual;
    const mirror = Matrix.from(
      field,
      G.toArray().map((row) => row.map((x) => (hermitian ? field.frobenius(x) : x))),
      code.length,
    );
    expect(echelon(other)).toEqual(mirror.kernel().echelonForm().toArray());
    expect(echelon(linearCodeFrom(other.toJSON()))).toEqual(echelon(other));
    const { rank } = G.mul(mirror.transpose());
    expect([code.isSelfOrthogonal({ hermitian }), code.isLcd({ hermitian })]).toEqual([
      rank === 0,
      rank === k,
    ]);
  }
}

test.each([...twisted, ...quasi].map((c, i) => [i, c]))("Sage: case %i", (_, expected) => {
  const code = linearCodeFrom(expected.code);
  expect([code.length, code.dimension]).toEqual([expected.n, expected.k]);
  expect(sha256(code.generatorRows({ form: "rref" }))).toBe(expected.rrefSha256);
  expect(code.distanceBounds().lower).toBeLessThanOrEqual(expected.d);
  const { lower, witness } = code.minimumDistance();
  expect([lower, witness.weight, code.contains(witness)]).toEqual([expected.d, expected.d, true]);
  expect(
    Object.fromEntries([...code.weightDistribution()].map(([w, count]) => [w, `${count}`])),
  ).toEqual(expected.weights);
});

test.each(distances.filter(({ code }) => code.rows))("GUAVA: [$n, $k, $d]", ({ code, d }) => {
  expect(linearCodeFrom(code).minimumDistance()).toMatchObject({ lower: d, upper: d });
});

test("a twisted ideal is the span of its shifts, and all that it says holds", () => {
  for (let i = 0; i < 60 * ROUNDS; i++) {
    const ring = drawRing();
    const generators = generatorsOf(ring);
    const [code, G] = [
      MulticyclicCode.fromGenerators(ring, generators),
      spanOf(
        ring,
        generators.map((g) => [g]),
      ),
    ];
    expect(echelon(code), JSON.stringify(code)).toEqual(G.toArray());
    expectLinearAlgebra(code, random);
    expectDuality(code, G);
    expect(MulticyclicCode.fromParityCheckMatrix(ring, code.parityCheckMatrix()).equals(code)).toBe(
      true,
    );
    expectOperations(code, random, linearCodeFrom);
    expect(code.derivation().generatorMatrix.echelonForm().toArray()).toEqual(G.toArray());
    expect(code.groebnerBasis().standardMonomials()).toHaveLength(code.length - code.dimension);
    expect(code.product(code.annihilator()).dimension + code.annihilator().dimension).toBe(
      code.length - code.dimension,
    );
    if (code.dimension === 0) continue;
    const names = ring.isSemisimple
      ? ["sakata", ...(ring.rho.length === 1 ? ["berlekamp-massey"] : [])]
      : ["multistage"];
    if (code.length - code.dimension < 7 || ring.field.order < 4)
      names.push(undefined, "information-set");
    for (const name of names) expectDecoding(code.decoder(name), random, 3);
    if (!ring.isSemisimple) continue;
    const byZeros = MulticyclicCode.fromZeros(ring, code.zeros());
    expect([
      echelon(byZeros),
      echelon(MulticyclicCode.fromGenerators(ring, [code.idempotent()])),
    ]).toEqual([G.toArray(), G.toArray()]);
    expectDuality(byZeros, G);
    for (const h of code.zeros()) expect(generators[0].evaluate(h).isZero()).toBe(true);
  }
});

test("long twisted rows take the other routes of the engine", () => {
  const periods = [[200], [243], [64, 9], [81, 8], [30, 40], [26, 3, 4]];
  for (let i = 0; i < 8 * ROUNDS; i++) {
    const ring = drawRing([periods[i % periods.length]], [[3, 4, 9, 5][i % 4]]);
    const generators = generatorsOf(ring);
    const code = MulticyclicCode.fromGenerators(ring, generators);
    const G = generators
      .map((g) => g.toMatrix())
      .reduce((a, b) => a.stack(b))
      .echelonForm();
    expect([
      code.generatorMatrix().echelonForm().equals(G),
      code.generatorMatrix({ form: "rref" }).equals(G),
    ]).toEqual([true, true]);
    expect(G.mul(code.parityCheckMatrix().transpose()).isZero()).toBe(true);
  }
});

test("sparse generators of a large twisted ideal agree with the dense route", () => {
  // Both vanish at (2, 3), which is a point of this ring.
  const ring = quotientRing(GF(5), [157, 313], { twist: [2, 3] });
  const [f, g] = ["x^3 + y^2 + 3", "x*y + y^3 + 2"];
  const [sparse, dense] = [
    [f, `x^-1*(${g})`],
    [f, `${g} + x^77*y^100*(${f})`],
  ].map((list) => MulticyclicCode.fromGenerators(ring, list));
  expect(sparse.dimension).toBeLessThan(ring.length);
  const word = sparse.encode(randomVector(ring.field, sparse.dimension, random));
  expect([
    dense.dimension,
    dense.contains(word),
    sparse.contains(ring.from(word).shift([5, 300])),
  ]).toEqual([sparse.dimension, true, true]);
});

test("the constacyclic [26, 22, 4] code has its zeros, its bound and its decoder", () => {
  const ring = quotientRing(GF(5), [26], { twist: [2] });
  const codes = range(26).map((firstZero) => bchCode(ring.field, 26, 3, { twist: [2], firstZero }));
  const code = MulticyclicCode.fromZeros(ring, [[0]]);
  expect([code.dimension, code.minimumDistance().lower]).toEqual([22, 4]);
  for (const each of codes) expectDecoding(each.decoder("berlekamp-massey"), random, 3);
  const [note] = codeNotes({ q: 5, rho: [26], generators: [`${code.generatorPolynomial()}`] });
  expect(note.instead).toEqual({ twist: [2] });
});

test("twisted weights by orbits are the plain counts", () => {
  const cases = withDistances(40 * ROUNDS, () => {
    const ring = drawRing([[5], [8], [10], [13], [4, 5], [2, 4]], [3, 7, 9, 4]);
    return MulticyclicCode.fromGenerators(ring, ring.isSemisimple ? [divisorOf(ring)] : []);
  });
  for (const { code } of cases.filter(({ code }) => code.field.order ** code.dimension < 7000)) {
    const plan = orbitPlan(
      code.ring,
      code.ideal.zeros.map((zero) => 1 - zero),
      2 ** -9,
    );
    const counts = bruteWeights(code.field, echelon(code), code.length);
    expect([...finish(new WeightCount(code, plan).steps())], JSON.stringify(code)).toEqual(
      counts.flatMap((count, weight) => (count ? [[weight, BigInt(count)]] : [])),
    );
  }
});

test("a submodule is the span of its shifts, with one canonical basis", () => {
  for (let i = 0; i < 40 * ROUNDS; i++) {
    const [ring, index] = [
      drawRing(i % 10 ? PERIODS : [[32], [7, 3], [4, 2, 2]]),
      1 + random.below(4),
    ];
    const [rows, others] = [rowsOf(ring, index), rowsOf(ring, index)];
    const [code, other] = [rows, others].map((list) => QuasiAbelianCode.fromRows(ring, list));
    const [G, H] = [spanOf(ring, rows), spanOf(ring, others)];
    expect(echelon(code), JSON.stringify(code)).toEqual(G.toArray());
    expectLinearAlgebra(code, random);
    expectDuality(code, G);
    expect(echelon(code.sum(other))).toEqual(G.stack(H).echelonForm().toArray());
    const meet = code.intersection(other);
    expect(echelon(linearCodeFrom(meet.toJSON()))).toEqual(
      G.kernel().stack(H.kernel()).kernel().echelonForm().toArray(),
    );
    expect(code.sum(meet).basis().join()).toBe(meet.sum(code).basis().join());
    const checked = QuasiAbelianCode.fromCheckRows(ring, rows);
    expect([
      Matrix.fromRows(checked.givenChecks()).echelonForm().equals(G),
      checked.equals(code.dual()),
    ]).toEqual([true, true]);
    if (code.length > 24) continue;
    expectOperations(code, random, linearCodeFrom);
    if (ring.field.order < 4)
      expectDecoding(code.decoder(pick(["information-set", undefined])), random, 3);
  }
});

test("twists and rows that are wrong are refused", () => {
  const ring = quotientRing(GF(5), [4], { twist: [2] });
  const code = MulticyclicCode.fromGenerators(ring, ["1"]);
  expect(() => quotientRing(GF(5), [4], { twist: [-1] })).toThrow(/−1 is 4/);
  expect(() => quotientRing(GF(5), [4, 2], { twist: [2] })).toThrow(/one for each variable/);
  expect(() => QuasiAbelianCode.fromRows(ring, [["1", "x"], ["1"]])).toThrow(
    /rows\[1\] must be 2 polynomials/,
  );
  expect(() => code.sum(code.dual())).toThrow(/x\^4 - 3/);
  expect(() => code.hull()).toThrow(/either twist/);
  expect(() => code.hermitianDual()).toThrow(/a square/);
});

testProofs(
  withDistances(60 * ROUNDS, () => {
    const ring = drawRing([[3], [4], [5], [6], [7], [2, 2], [3, 2]], [2, 2, 3, 4, 5]);
    return random.below(3)
      ? QuasiAbelianCode.fromRows(ring, rowsOf(ring, 2 + random.below(2)))
      : MulticyclicCode.fromGenerators(ring, generatorsOf(ring));
  }),
);
