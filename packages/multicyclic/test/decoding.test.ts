import { GF, InputError, LimitError } from "@mc/field";
import { range, subsets } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import { transmit } from "../../linear/test/laws";
import {
  bchCode,
  cyclicCode,
  hyperbolicCode,
  multicyclicCodeFrom,
  productCode,
  quadraticResidueCode,
  reedSolomonCode,
} from "../src";
import { allCodewords, allWords } from "./support";

const hyperbolic = (q, rho, distance) => hyperbolicCode(quotientRing(GF(q), rho), distance);

test.each([
  [
    "Hamming",
    cyclicCode(GF(2), 7, "x^3 + x + 1"),
    ["table", "information-set", "berlekamp-massey", "sakata"],
  ],
  ["GF(4)", bchCode(GF(4), 5, 3, 2), ["table", "information-set", "berlekamp-massey"]],
  [
    "repeated roots",
    multicyclicCodeFrom({ q: 2, rho: [6, 2], generators: ["(x^4 + x^2 + 1)(y + 1)"] }),
    ["table", "information-set"],
  ],
  [
    "ternary",
    multicyclicCodeFrom({ q: 3, rho: [4, 2], hyperbolic: 4 }),
    ["table", "information-set", "sakata"],
  ],
])("%s: every word, against brute force", (_, code, names) => {
  const codewords = allCodewords(code);
  for (const decoder of names.map((name) => code.decoder(name))) {
    expect(decoder.radius).toBe((code.minimumDistance().lower - 1) >> 1);
    for (const word of allWords(code.field, code.length)) {
      const near = codewords.find((codeword) => word.sub(codeword).weight <= decoder.radius);
      const result = decoder.decode(word);
      expect(
        near
          ? result.codeword.equals(near) && code.encode(result.message).equals(near)
          : result.status === "failed",
      ).toBe(true);
    }
  }
});

test.each([[bchCode(GF(2), 9, 3)], [cyclicCode(GF(3), 8, "(x^2 + 1)(x^2 + x + 2)")]])(
  "erasures alone: every pattern of %s",
  (code) => {
    const codewords = allCodewords(code);
    const sent = codewords.at(-1);
    for (const size of range(code.length + 1)) {
      for (const erasures of subsets(code.length, size)) {
        const fitting = codewords.filter((c) =>
          c
            .sub(sent)
            .support()
            .every((i) => erasures.includes(i)),
        );
        const expected =
          fitting.length === 1
            ? { status: "ok", codeword: sent, message: code.messageOf(sent), errors: [] }
            : { status: "failed" };
        expect(code.decode(sent, { erasures })).toEqual(expected);
      }
    }
  },
);

test.each([
  ["table", quadraticResidueCode(GF(2), 23), 7],
  ["table", quadraticResidueCode(GF(3), 11), 5],
  ["information-set", quadraticResidueCode(GF(2), 71), 11],
  ["information-set", quadraticResidueCode(GF(3), 37), 10],
  [
    "information-set",
    productCode([reedSolomonCode(GF(65521), 5, 3), reedSolomonCode(GF(65521), 4, 2)]),
    9,
  ],
  ["berlekamp-massey", reedSolomonCode(GF(256), 255, 223), 33],
  ["berlekamp-massey", reedSolomonCode(GF(2147483647), 63, 50), 14],
  ["berlekamp-massey", bchCode(GF(9), 80, 10, 3), 10],
  ["berlekamp-massey", bchCode(GF(16, { modulus: [1, 1, 1, 1, 1] }), 51, 8), 8],
  ["berlekamp-massey", bchCode(GF(2), 47, 5), 5],
  [
    "berlekamp-massey",
    multicyclicCodeFrom({
      q: 2,
      rho: [1, 31],
      zeros: [
        [0, 3],
        [0, 9],
        [0, 15],
      ],
    }),
    7,
  ],
  ["sakata", hyperbolic(2, [63, 63], 21), 21],
  ["sakata", hyperbolic(16, [15, 15], 12), 12],
  ["sakata", hyperbolic(7, [6, 3], 9), 9],
  ["sakata", hyperbolic(3, [8, 4, 8], 9), 9],
  ["sakata", hyperbolic(4, [15, 1, 5], 7), 7],
  ["osd", quadraticResidueCode(GF(2), 23), 6],
])("%s corrects every 2e + f below its distance: case %#", (name, code, distance) => {
  const decoder = code.decoder(name);
  expect(decoder.designedDistance).toBeGreaterThanOrEqual(distance);
  const random = new Random(distance);
  for (let errors = 0; errors <= decoder.radius; errors++) {
    const room = decoder.designedDistance - 1 - 2 * errors;
    for (const erasureCount of [0, 0, room, room, random.below(room + 1)]) {
      const { word, erasures, expected } = transmit(code, errors, erasureCount, random);
      expect(decoder.decode(word, { erasures })).toEqual(expected);
    }
  }
  for (let extra = 1; extra < 12; extra++) {
    const { word, erasures } = transmit(
      code,
      Math.min(decoder.radius + extra, code.length - 3),
      extra % 3,
      random,
    );
    const result = decoder.decode(word, { erasures });
    if (result.status === "failed") continue;
    expect(code.syndrome(result.codeword).isZero()).toBe(true);
    if (!decoder.isSoft)
      expect(2 * result.errors.length + erasures.length).toBeLessThan(decoder.designedDistance);
  }
});

test("errors on one line, the hard case for voting", () => {
  const code = hyperbolic(2, [63, 63], 21);
  for (const step of [1, 63, 64]) {
    const word = range(code.length).map((i) => Number(i % step === 0 && i / step < 10));
    expect(code.decode(word).errors).toEqual(range(10).map((i) => i * step));
  }
});

test("the default decoder fits the code", () => {
  const codes = [
    quadraticResidueCode(GF(2), 23),
    quadraticResidueCode(GF(2), 71),
    bchCode(GF(2), 1023, 21),
    hyperbolic(2, [63, 63], 21),
  ];
  expect(codes.map((code) => code.decoder().name)).toEqual([
    "table",
    "information-set",
    "berlekamp-massey",
    "sakata",
  ]);
  expect(cyclicCode(GF(3), 4, "0").decode([1, 2, 1, 1]).errors).toEqual([0, 1, 2, 3]);
  expect(cyclicCode(GF(3), 4, "1").decode([1, 2, 1, 1]).errors).toEqual([]);
});

test("ordered statistics of full order is maximum likelihood", () => {
  const code = bchCode(GF(2), 15, 5);
  const decoder = code.decoder("osd", { order: 7 });
  const random = new Random(1);
  for (const _ of range(100)) {
    const ratios = range(15).map(() => 4 * random.fraction() - 2);
    const score = (word) => word.support().reduce((sum, i) => sum + ratios[i], 0);
    expect(decoder.decodeSoft(ratios).codeword).toEqual(
      allCodewords(code).sort((a, b) => score(a) - score(b))[0],
    );
  }
  const sent = code.encode(randomVector(GF(2), 7, random));
  const ratios = sent
    .toArray()
    .map((bit, i) => (1 - 2 * bit) * (i < 3 ? Infinity : i === 9 ? -0.5 : 1));
  expect(decoder.decodeSoft(ratios)).toMatchObject({ codeword: sent, errors: [9] });
});

test("bad input", () => {
  const code = bchCode(GF(2), 7, 3);
  expect(() => code.decode([0, 1])).toThrow("word must have 7 entries, got 2");
  expect(() => code.decode([0, 0, 0, 2, 0, 0, 0])).toThrow(/word\[3\]/);
  expect(() => code.decode(Array(7).fill(0), { erasures: [7] })).toThrow(InputError);
  expect(() => code.decoder("osd").decodeSoft([1, 1, Number.NaN, 1, 1, 1, 1])).toThrow(
    /ratios\[2\]/,
  );
  expect(() => code.decoder("table").decodeSoft(Array(7).fill(1))).toThrow(/no soft input/);
  expect(() => code.decode(Array(7).fill(0), [1, 2])).toThrow(/an object with erasures/);
  expect(() => code.decoder("osd", { depth: 3 })).toThrow(/unknown option "depth"/);
  expect(() => code.ring.positionOf(Array(1))).toThrow(/no holes/);
  expect(() => code.decoder("magic")).toThrow(/one of table/);
  expect(() => bchCode(GF(2), 255, 21).decoder("table")).toThrow(LimitError);
});
