/** The examples and results of "Decoding binary Reed-Muller codes via Groebner bases", with the errata. */

import { GF, Matrix } from "@mc/field";
import { bitCount, range, subsets } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { divide, groebnerBasis, isGroebnerBasis } from "@mc/groebner";
import { polynomialRing } from "@mc/ring";
import { expect, test } from "vitest";
import { ReedMullerCode } from "../src";

/** The paper prints words in descending order. */
const printed = (text) => [...text].reverse().map(Number);
const smallCodes = (most) =>
  range(most).flatMap((i) => range(i + 2).map((r) => new ReedMullerCode(r, i + 1)));

test("Example 2", () => {
  const code = new ReedMullerCode(1, 3);
  expect(code.radicalGenerators().map(String)).toEqual([
    "x*y + x + y + 1",
    "x*z + x + z + 1",
    "y*z + y + z + 1",
  ]);
  const v = printed("10000101");
  expect(`${code.ring.from(v)}`).toBe("x*y*z + y + 1");
  const { remainder, S, codeword, errors } = code.decodeWithSteps(v);
  expect([`${code.ring.from(remainder)}`, S, errors]).toEqual([
    "x + z + 1",
    [[1, 3]],
    [code.ring.positionOf([1, 0, 1])],
  ]);
  expect(codeword.toArray()).toEqual(printed("10100101"));
  expect(code.decoder("single-error").decode(v).codeword).toEqual(codeword);
});

test.each([
  ["0110100110010110", "0", []],
  ["0110110010000110", "x1*x3 + x1 + x2", []],
  ["0010100110010110", "x1*x2 + x1*x3 + x1 + x2*x3 + x2 + x3 + 1", [[1, 2, 3]]],
])("Example 3: %s", (word, remainder, S) => {
  const code = new ReedMullerCode(1, 4);
  expect(code.radicalGenerators()[3].equals("x2x3x4 + x2x3 + x2x4 + x2 + x3x4 + x3 + x4 + 1")).toBe(
    true,
  );
  const steps = code.decodeWithSteps(printed(word));
  expect([`${code.ring.from(steps.remainder)}`, steps.S]).toEqual([remainder, S]);
  expect(steps.codeword.toArray()).toEqual(printed("0110100110010110"));
});

test("Remark 3.2: ⟨G₂⟩ meets ⟨H⟩", () => {
  const code = new ReedMullerCode(1, 3);
  const f = polynomialRing(GF(2), 3, "grlex").parse("(Y + 1)(X^2 - 1) + (X - 1)(Y^2 - 1)");
  expect(f.equals("(X + Y)(X - 1)(Y - 1)")).toBe(true);
  for (const basis of [code.radicalGenerators(), code.relations()])
    expect(divide(f, basis).remainder.isZero()).toBe(true);
});

test("Proposition 3.2: G_ℓ ∪ H is always a Groebner basis, and reduced only for ℓ ≥ 2", () => {
  for (const code of smallCodes(4)) {
    const [G, H] = [code.radicalGenerators(), code.relations()];
    const { ring } = G[0];
    const isReduced = (list) =>
      `${groebnerBasis(ring, list).polynomials.map(String).sort()}` ===
      `${list.map(String).sort()}`;
    expect([isReduced(G), isReduced(H), isGroebnerBasis(ring, [...G, ...H])]).toEqual([
      true,
      true,
      true,
    ]);
    expect(isReduced([...G, ...H])).toBe(code.radicalPower >= 2);
  }
});

test("Proposition 3.5: σ(I)", () => {
  const code = new ReedMullerCode(1, 4);
  expect(code.sigma([2, 4])).toEqual([[2, 4]]);
  expect(code.sigma([1, 2, 4])).toEqual([[], [4], [2], [2, 4], [1], [1, 4], [1, 2]]);
});

test("Berman's theorem: the radical power is the code of Boolean polynomials", () => {
  for (const code of smallCodes(7)) {
    const { r, m, length } = code;
    const monomials = range(r + 1).flatMap((degree) =>
      Array.from(subsets(m, degree), (set) =>
        range(length).map((point) => Number(set.every((i) => (point >> i) & 1))),
      ),
    );
    expect(code.generatorMatrix().toArray()).toEqual(monomials);
    const expected = Matrix.from(GF(2), monomials).echelonForm();
    const jennings = Matrix.from(
      GF(2),
      Array.from(code.jenningsBasis(), (g) => g.toVector()),
    );
    expect(jennings.rowCount).toBe(expected.rowCount);
    for (const matrix of [
      jennings.echelonForm(),
      code.generatorMatrix({ form: "rref" }),
      code.toMulticyclic().generatorMatrix({ form: "rref" }),
    ]) {
      expect(matrix.equals(expected)).toBe(true);
    }
  }
});

test("the fast remainder equals real division by G_ℓ", () => {
  const random = new Random(1);
  for (const code of smallCodes(8)) {
    const G = code.radicalGenerators();
    const word = randomVector(GF(2), code.length, random);
    const { remainder } = divide(G[0].ring.fromTerms(code.ring.from(word).terms), G);
    expect(code.ring.from(code.remainder(word)).equals(`${remainder}`)).toBe(true);
  }
});

test.each(smallCodes(4).map((code) => [code.r, code.m, code]))(
  "RM(%i, %i): the fast decoder equals the literal one on every word",
  (_r, _m, code) => {
    const count = 2 ** code.length;
    const words =
      code.length > 8
        ? new Uint8Array(Uint16Array.from(range(count)).buffer)
        : Uint8Array.from(range(count));
    const [literal, fast] = ["literal", "groebner"].map((name) =>
      code.decoder(name).decodeBatch(words),
    );
    for (const part of ["codewords", "messages", "failed"])
      expect(Buffer.from(fast[part]).equals(literal[part])).toBe(true);
    // The balls of radius t around the codewords are all that is decoded.
    const ball = range(count).filter((word) => bitCount(word) <= code.decoder().radius).length;
    expect(count - fast.failed.reduce((a, b) => a + b, 0)).toBe(2 ** code.dimension * ball);
  },
);
