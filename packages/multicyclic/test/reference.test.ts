import { Random } from "@mc/field/internal/random";
import { expect, test } from "vitest";
import codes from "#reference/codes.json";
import distances from "#reference/distance.json";
import large from "#reference/large.json";
import { transmit } from "../../linear/test/laws";
import { multicyclicCodeFrom } from "../src";
import { basisRows, sha256 } from "./support";

const label = (c) => [`GF(${c.code.q}), ρ = ${c.code.rho}, k = ${c.k}`, c];

function expectDistance(code, d) {
  expect(code.distanceBounds().lower).toBeLessThanOrEqual(d);
  const { lower, upper, witness } = code.minimumDistance();
  expect([lower, upper, witness.weight, code.contains(witness)]).toEqual([d, d, d, true]);
}

test.each(codes.map(label))("Sage: %s", (_, expected) => {
  const code = multicyclicCodeFrom(expected.code);
  expect([code.length, code.dimension]).toEqual([expected.n, expected.k]);
  expect(sha256(basisRows(code))).toBe(expected.idealBasisSha256);
  expect(sha256(code.generatorRows({ form: "rref" }))).toBe(expected.rrefSha256);
  expect(sha256(code.generatorMatrix().echelonForm())).toBe(expected.rrefSha256);
  expect(sha256(code.parityCheckRows({ form: "rref" }))).toBe(expected.parityRrefSha256);
  if (expected.d) expectDistance(code, expected.d);
  if (expected.weights) {
    expect(
      Object.fromEntries([...code.weightDistribution()].map(([w, count]) => [w, `${count}`])),
    ).toEqual(expected.weights);
  }
});

test.each(codes.filter((c) => c.d >= 3 && c.n <= 64).map(label))(
  "the default decoder reaches d: %s",
  (_, { code: description, d }) => {
    const code = multicyclicCodeFrom(description);
    const random = new Random(d);
    expect(code.decoder().radius).toBe((d - 1) >> 1);
    for (let errors = 0; 2 * errors < d; errors++) {
      for (const erasureCount of [0, d - 1 - 2 * errors, d - 1 - 2 * errors]) {
        const { word, erasures, expected } = transmit(code, errors, erasureCount, random);
        expect(code.decode(word, { erasures })).toEqual(expected);
      }
    }
  },
);

test.each(distances.map(label))("GUAVA: %s", (_, { code, d }) => {
  expectDistance(multicyclicCodeFrom(code), d);
});

test.each(large)("$name", (expected) => {
  const code = multicyclicCodeFrom(expected.code);
  expect(code.dimension).toBe(expected.k);
  if (expected.idealBasisSha256) expect(sha256(basisRows(code))).toBe(expected.idealBasisSha256);
});
