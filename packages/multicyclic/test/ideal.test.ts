import { GF, InputError, LimitError, Matrix } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { groebnerBasis } from "@mc/groebner";
import { polynomialRing, quotientRing } from "@mc/ring";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MulticyclicCode, multicyclicCodeFrom } from "../src";
import { codes, randomCode, rings } from "./support";

const ORDERS = [2, 2, 2, 3, 3, 4, 5, 9, 131, 257, 1024];
const rref = (code) => code.generatorMatrix({ form: "rref" });
const stack = (...matrices) =>
  Matrix.from(
    matrices[0].field,
    matrices.flatMap((m) => [...m.rows()]),
    matrices[0].columnCount,
  );

/** The dense route: eliminate every shift of every generator. */
function denseEchelon(code) {
  const { ring, field, length } = code;
  const shifts = code
    .toJSON()
    .generators.map((f) => ring.parse(f))
    .flatMap((f) => range(length).map((i) => f.shift(ring.exponentsAt(i)).toVector()));
  return Matrix.from(field, shifts, length).echelonForm();
}

function expectMatrices(code) {
  const [G, H] = [code.generatorMatrix(), code.parityCheckMatrix()];
  expect(G.echelonForm().equals(denseEchelon(code))).toBe(true);
  expect(rref(code).equals(G.echelonForm())).toBe(true);
  expect([G.rowCount, G.rank, H.rank]).toEqual([
    code.dimension,
    code.dimension,
    code.length - code.dimension,
  ]);
  expect(G.mul(H.transpose()).isZero()).toBe(true);
}

test("matrices agree with dense elimination, and G·Hᵀ = 0", () => {
  fc.assert(fc.property(codes(ORDERS, 200), expectMatrices), { numRuns: 150 });
});

test.each([
  [2, [3, 341]],
  [2, [341, 3]],
  [2, [1023]],
  [2, [2, 600]],
  [2, [510, 2]],
  [2, [1, 700]],
  [2, [260, 9]],
  [2, [4, 6, 7, 4]],
  [3, [242, 3]],
  [3, [3, 300]],
  [4, [30, 20]],
])("long and lopsided: GF(%i), ρ = %j", (q, rho) => {
  for (const seed of [1, 2]) expectMatrices(randomCode(quotientRing(GF(q), rho), seed));
});

test("rows stay in the code under every shift", () => {
  fc.assert(
    fc.property(codes(ORDERS, 30), (code) => {
      const { ring } = code;
      const shifts = [...code.generatorRows().rows()].flatMap((row) =>
        range(code.length).map((i) => ring.from(row).shift(ring.exponentsAt(i))),
      );
      return shifts.every((shift) => code.contains(shift));
    }),
  );
});

test("encoding, messages and syndromes agree with the matrices", () => {
  fc.assert(
    fc.property(codes(ORDERS, 200), fc.nat(), (code, seed) => {
      const random = new Random(seed);
      const [message, word] = [code.dimension, code.length].map((length) =>
        randomVector(code.field, length, random),
      );
      const G = code.generatorMatrix();
      expect(code.encode(message)).toEqual(G.transpose().mulVector(message));
      expect(code.messageOf(code.encode(message))).toEqual(message);
      expect(code.syndrome(word)).toEqual(code.parityCheckMatrix().mulVector(word));
      expect(code.contains(word)).toBe(code.syndrome(word).isZero());
      expect(G.selectColumns(code.informationSet()).rank).toBe(code.dimension);
      expect(code.derivation().generatorMatrix.echelonForm().equals(rref(code))).toBe(true);
    }),
  );
});

test("operations agree with linear algebra", () => {
  fc.assert(
    fc.property(rings(ORDERS, 60), fc.nat(), fc.boolean(), (ring, seed, useZeros) => {
      const convert = (code) =>
        useZeros && ring.isSemisimple ? MulticyclicCode.fromZeros(ring, code.zeros()) : code;
      const [A, B] = [convert(randomCode(ring, seed)), convert(randomCode(ring, seed + 1))];
      const [G, H] = [A.generatorMatrix(), A.parityCheckMatrix()];
      expect(rref(A.sum(B)).equals(stack(G, B.generatorMatrix()).echelonForm())).toBe(true);
      expect(
        rref(A.intersection(B)).equals(stack(H, B.parityCheckMatrix()).kernel().echelonForm()),
      ).toBe(true);
      const products = A.idealBasis().flatMap((f) => B.idealBasis().map((g) => f.mul(g)));
      expect(A.product(B).equals(MulticyclicCode.fromGenerators(ring, products))).toBe(true);
      expect([A.product(A.annihilator()).dimension, A.annihilator().dimension]).toEqual([
        0,
        A.length - A.dimension,
      ]);
      const hull = A.dimension - G.mul(G.transpose()).rank;
      expect([A.hull().dimension, A.isLcd(), A.isSelfOrthogonal()]).toEqual([
        hull,
        hull === 0,
        hull === A.dimension,
      ]);
      expect(A.isSelfDual()).toBe(A.equals(A.dual()));
      expect(A.isSubcodeOf(B)).toBe(G.mul(B.parityCheckMatrix().transpose()).isZero());
      expect(MulticyclicCode.fromParityCheckMatrix(ring, H).equals(A)).toBe(true);
      for (const code of [A, A.dual(), A.hull(), A.dual().dual()])
        expect(multicyclicCodeFrom(JSON.parse(JSON.stringify(code))).equals(code)).toBe(true);
    }),
    { numRuns: 150 },
  );
});

test("zeros, the idempotent and the minimal codes", () => {
  fc.assert(
    fc.property(
      codes(ORDERS, 80).filter((code) => code.ring.isSemisimple),
      (code) => {
        const e = code.idempotent();
        expect(e.mul(e).equals(e)).toBe(true);
        expect(MulticyclicCode.fromGenerators(code.ring, [e]).equals(code)).toBe(true);
        for (const h of code.zeros())
          for (const f of code.idealBasis()) expect(f.evaluate(h).isZero()).toBe(true);
        const parts = code.minimalCodes();
        expect(parts.reduce((k, part) => k + part.dimension, 0)).toBe(code.dimension);
        expect(
          parts.reduce((sum, part) => sum.add(part.idempotent()), code.ring.zero).equals(e),
        ).toBe(true);
      },
    ),
  );
});

test("the Groebner basis of a code equals that of F4, in every order", () => {
  fc.assert(
    fc.property(codes(ORDERS, 50), fc.constantFrom("lex", "grlex", "grevlex"), (code, order) => {
      const { variables, rho, field } = code.ring;
      const system = [
        ...code.toJSON().generators,
        ...variables.map((x, i) => `${x}^${rho[i]} - 1`),
      ];
      expect(`${code.groebnerBasis(order)}`).toBe(
        `${groebnerBasis(polynomialRing(field, variables, order), system)}`,
      );
    }),
  );
});

test("the bicycle code of Bravyi et al. has 12 logical qubits", () => {
  const ideal = MulticyclicCode.fromGenerators(quotientRing(GF(2), [12, 6]), [
    "x^3 + y + y^2",
    "y^3 + x + x^2",
  ]);
  expect(2 * (ideal.length - ideal.dimension)).toBe(12);
});

test("a splitting field of degree 100", () => {
  const code = MulticyclicCode.fromZeros(quotientRing(GF(2), [101, 3]), [[1, 1]]);
  expect([code.generatorMatrix().rank, code.idealBasis()[0].evaluate([1, 1]).isZero()]).toEqual([
    203,
    true,
  ]);
});

test("bad input and limits", () => {
  const R = quotientRing(GF(2), [4, 3]);
  const code = MulticyclicCode.fromGenerators(R, ["x + 1"]);
  expect(() => MulticyclicCode.fromZeros(R, [])).toThrow(/divides rho\[0\]/);
  expect(() => code.encode([1])).toThrow("message must have 9 entries, got 1");
  expect(() => code.messageOf(R.one.toVector())).toThrow(InputError);
  expect(() => code.sum(randomCode(quotientRing(GF(2), [3, 4]), 1))).toThrow(InputError);
  expect(() =>
    multicyclicCodeFrom({ q: 2, rho: [512, 512], generators: ["x + 1"] }).generatorMatrix(),
  ).toThrow(LimitError);
});
