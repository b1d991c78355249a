/** Shortened, punctured, extended and systematic codes, and those of standards. */

import { GF, InputError } from "@mc/field";
import { Random } from "@mc/field/internal/random";
import fc from "fast-check";
import { expect, test } from "vitest";
import linear from "#reference/linear.json";
import standards from "#reference/standards.json";
import {
  expectDecoding,
  expectLinearAlgebra,
  expectOperations,
  transmit,
} from "../../linear/test/laws";
import { bchCode, bchCodeOfDimension, linearCodeFrom, parseWord, reedSolomonCode } from "../src";
import { codes, sha256 } from "./support";

test.each(linear)(
  "reference case %#: [$n, $k, $d]",
  ({ code: description, n, k, d, rrefSha256, weights }) => {
    const code = linearCodeFrom(description);
    expect([code.length, code.dimension, sha256(code.generatorRows({ form: "rref" }))]).toEqual([
      n,
      k,
      rrefSha256,
    ]);
    if (d) expect(code.minimumDistance()).toMatchObject({ lower: d, upper: d });
    if (weights)
      expect(
        Object.fromEntries([...code.weightDistribution()].map(([w, c]) => [w, `${c}`])),
      ).toEqual(weights);
  },
);

test.each(standards)("$name", ({ code: description, radius, ...printed }) => {
  const code = linearCodeFrom(description);
  const read = (text, length) => parseWord(code.field, text, length).word.toArray().reverse();
  const [message, codeword] = [
    read(printed.message, code.dimension),
    read(printed.codeword, code.length),
  ];
  expect([code.encode(message).toArray(), code.decoder().radius]).toEqual([codeword, radius]);
  const random = new Random(radius);
  const word = [...codeword];
  for (const i of random.sample(code.length, radius))
    word[i] ^= 1 + random.below(code.field.order - 1);
  expect(code.decode(word).message.toArray()).toEqual(message);
  expectDecoding(code.decoder(), random);
  expect(linearCodeFrom(code.toJSON()).encode(message).toArray()).toEqual(codeword);
});

test("any operations on ideals keep every law, with each decoder of the parent", () => {
  fc.assert(
    fc.property(codes([2, 2, 3, 4, 5, 8], 24), fc.nat(), (ideal, seed) => {
      const random = new Random(seed);
      const code = expectOperations(ideal, random, linearCodeFrom);
      for (const name of [undefined, "berlekamp-massey", "sakata"]) {
        let decoder;
        try {
          decoder = code.decoder(name);
        } catch (error) {
          if (!name || !(error instanceof InputError)) throw error;
        }
        if (decoder) expectDecoding(decoder, random);
      }
    }),
    { numRuns: 60 },
  );
});

test.each([
  { q: 2, bch: [511, 13] },
  { q: 2, bch: [63, 9, 5] },
  { q: 2, rho: [73], zeros: [[5], [9], [11]] },
  { q: 3, bch: [80, 8, 0] },
  { q: 4, bch: [341, 7] },
  { q: 9, rs: [8, 3, 4] },
  { q: 256, rs: [85, 61, 7], primitive: "x + a^7" },
  { q: 1024, rs: [93, 80] },
  { q: 65537, rs: [64, 51, 0] },
  { q: 2, bch: [47, 5] },
])("Berlekamp-Massey on %j and its children", (description) => {
  const random = new Random(7);
  for (const operations of [
    {},
    { shorten: 2, systematic: true },
    { puncture: [0, 5] },
    { extend: true, shorten: 1 },
  ]) {
    const code = linearCodeFrom({ ...description, ...operations });
    expectDecoding(code.decoder("berlekamp-massey"), random, 40);
    if (code.length < 60) expectLinearAlgebra(code, random);
  }
});

test("a long shortened code needs no matrix", () => {
  const code = reedSolomonCode(GF(65536), 65535, 65525).shorten(535).systematic();
  expect([`${code}`, code.decoder().name]).toEqual(["[65000, 64990, 11]", "berlekamp-massey"]);
  const { word, expected } = transmit(code, 5, 0, new Random(1));
  expect(code.decode(word).errors).toEqual(expected.errors);
});

test("BCH codes by dimension, generator polynomials, and ring elements as words", () => {
  const code = bchCodeOfDimension(GF(2), 15, 7);
  expect(`${code.generatorPolynomial()}`).toBe("x^8 + x^7 + x^6 + x^4 + 1");
  expect(code.decode(code.ring.from(code.generatorPolynomial()).add("x^14")).errors).toEqual([14]);
  expect(() => bchCodeOfDimension(GF(2), 127, 65)).toThrow(/nearest are 64 and 71/);
  const other = bchCode(GF(2), 15, 5, { primitive: "x^4 + x^3 + 1" });
  expect([other.equals(code), other.intersection(code).dimension]).toEqual([false, 3]);
});
