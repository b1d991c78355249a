import { GF, InputError, LimitError } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { describe, expect, test } from "vitest";
import words from "#reference/reedmuller.json";
import generators from "#reference/reedmuller-generators.json";
import { expectDecoding, expectOperations, transmit } from "../../linear/test/laws";
import { allCodewords } from "../../multicyclic/test/support";
import { codeFrom, linearCodeFrom, ReedMullerCode } from "../src";

const bits = (vector) => vector.toArray().join("");
const pack = (vectors) =>
  Uint8Array.from(
    vectors
      .map((v) => [...v])
      .flatMap((v) =>
        range(Math.ceil(v.length / 8)).map((i) =>
          v.slice(8 * i, 8 * i + 8).reduce((byte, bit, j) => byte | (bit << j), 0),
        ),
      ),
  );

test.each(generators)("Sage's generator matrix of RM($r, $m)", ({ r, m, rows }) => {
  expect(Array.from(new ReedMullerCode(r, m).generatorRows().rows(), bits)).toEqual(rows);
});

test.each(words)(
  "Singular's remainder and S: RM($r, $m), case %#",
  ({ r, m, received, ...expected }) => {
    const { remainder, codeword, errors, S } = new ReedMullerCode(r, m).decodeWithSteps(
      [...received].map(Number),
    );
    expect({ remainder: bits(remainder), codeword: bits(codeword), errors, S }).toEqual(expected);
  },
);

describe.each([
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 2],
  [0, 5],
  [1, 5],
  [3, 5],
  [2, 6],
  [6, 6],
  [1, 7],
  [3, 8],
  [1, 11],
  [4, 12],
  [11, 12],
])("RM(%i, %i)", (r, m) => {
  const random = new Random(r, m);
  const code = new ReedMullerCode(r, m, { systematic: (r + m) % 2 === 1 });
  const d = 2 ** (m - r);
  const names = [
    "groebner",
    "majority",
    "recursive",
    "list",
    ...(r === 1 ? ["hadamard"] : []),
    ...(d === 4 ? ["single-error", "literal"] : []),
  ];

  test("matrices, syndromes and messages", () => {
    const [G, H] = [code.generatorMatrix(), code.parityCheckMatrix()];
    const word = randomVector(GF(2), code.length, random);
    expect([G.rank + H.rank, G.mul(H.transpose()).isZero()]).toEqual([code.length, true]);
    expect(code.syndrome(word)).toEqual(H.mulVector(word));
    expect(code.parityCheckMatrix({ form: "rref" }).equals(H.echelonForm())).toBe(true);
    expect(code.informationSet()).toEqual(G.pivots());
    if (code.isSystematic)
      expect([...G.selectColumns(G.pivots()).rows()].every((row) => row.weight === 1)).toBe(true);
    expect(codeFrom(code.toJSON()).generatorMatrix().equals(G)).toBe(true);
  });

  test.each(names)("%s corrects 2e + f < d, alone and in batches", (name) => {
    const decoder = code.decoder(name, { listSize: 6 });
    const t = decoder.radius;
    for (const errors of [0, t >> 1, t]) {
      const { word, erasures, expected } = transmit(code, errors, d - 1 - 2 * errors, random);
      expect(decoder.decode(word, { erasures })).toEqual(expected);
    }
    const sent = range(7).map(() => transmit(code, t, 0, random));
    const [codewords, messages] = ["codeword", "message"].map((part) =>
      pack(sent.map(({ expected }) => expected[part])),
    );
    expect(decoder.decode(sent[0].word)).toEqual(sent[0].expected);
    expect(decoder.decodeBatch(pack(sent.map(({ word }) => word)))).toEqual({
      codewords,
      messages,
      failed: new Uint8Array(7),
    });
    expect(code.encodeBatch(messages)).toEqual(codewords);
    if (!decoder.isSoft) return;
    for (const size of [1e-3, 5, Infinity]) {
      const ratios = Float32Array.from(
        sent.flatMap(({ expected }) => [...expected.codeword].map((bit) => (1 - 2 * bit) * size)),
      );
      expect(decoder.decodeSoftBatch(ratios).codewords).toEqual(codewords);
    }
  });
});

test("t errors in a word of a million bits", () => {
  const code = new ReedMullerCode(10, 20);
  const { word, expected } = transmit(code, 511, 0, new Random(1));
  const result = code.decode(word);
  expect([result.errors, result.message.equals(expected.message)]).toEqual([expected.errors, true]);
});

test("t + 1 errors are a failure, and erasures beyond d are filled when they can be", () => {
  const code = new ReedMullerCode(2, 6);
  expect(code.decode(transmit(code, 8, 0, new Random(1)).word)).toEqual({ status: "failed" });
  const { word, erasures, expected } = transmit(code, 0, 30, new Random(2));
  expect(code.decode(word, { erasures })).toEqual(expected);
  expect(code.decoder("list").decode(expected.codeword, { erasures: range(16) })).toEqual({
    status: "failed",
  });
});

test.each([
  ["hadamard", 1, 4],
  ["hadamard", 1, 11],
  ["list", 2, 4],
])("%s is maximum likelihood on RM(%i, %i)", (name, r, m) => {
  const code = new ReedMullerCode(r, m);
  const supports = allCodewords(code).map((word) => word.support());
  const random = new Random(m);
  for (const _ of range(m > 4 ? 2 : 40)) {
    const ratios = range(code.length).map(() => 6 * random.fraction() - 3);
    const cost = (support) => support.reduce((sum, i) => sum + ratios[i], 0);
    expect(cost(code.decoder(name).decodeSoft(ratios).codeword.support())).toBe(
      Math.min(...supports.map(cost)),
    );
  }
});

test("an infinite ratio does not drown the others", () => {
  const code = new ReedMullerCode(1, 5);
  const { word, expected } = transmit(code, 4, 0, new Random(3));
  const ratios = word.map((bit, i) => (1 - 2 * bit) * (i === 31 ? Infinity : 1.5));
  expect(code.decoder("recursive").decodeSoft(ratios)).toEqual(expected);
});

test("huge and tiny ratios decode, and blank ones that hide the word fail", () => {
  const decoder = new ReedMullerCode(1, 3).softDecoder();
  const signs = [1, 1, 1, 1, -1, -1, -1, -1];
  for (const ratios of [
    signs.with(0, 1e9),
    signs.with(0, 1e300).with(1, 1e9),
    signs.map((x) => x * 1e-50),
  ]) {
    expect(decoder.decodeSoft(ratios).errors).toEqual([]);
  }
  expect([...decoder.decodeSoftBatch(Float32Array.from(signs.with(0, 1e9))).codewords]).toEqual([
    0xf0,
  ]);
  expect(decoder.decodeSoft([0, 0, 0, 0, 9, 9, 9, 9]).status).toBe("failed");
  expect(decoder.decodeSoft([0, 0, 0, -9, 9, 0, 9, 9])).toMatchObject({ status: "ok", errors: [] });
});

test("the formulas for weights agree with counting", () => {
  for (const [r, m] of [
    [0, 3],
    [1, 1],
    [2, 2],
    [1, 6],
    [2, 5],
    [2, 6],
    [3, 6],
    [4, 5],
    [4, 4],
  ]) {
    const code = new ReedMullerCode(r, m);
    expect([...code.weightDistribution()]).toEqual([...code.toMulticyclic().weightDistribution()]);
    expect(code.minimumDistance().upper).toBe([...code.weightDistribution().keys()][1]);
  }
});

test("bad input and limits", () => {
  const code = new ReedMullerCode(1, 6);
  expect(() => new ReedMullerCode(5, 4)).toThrow("r must be an integer from 0 to 4, got 5");
  expect(() => new ReedMullerCode(1, 25)).toThrow(LimitError);
  expect(() => code.decoder().decodeBatch(new Uint8Array(9))).toThrow(/multiple of 8/);
  expect(() => code.decoder().decodeSoftBatch(new Float32Array(64))).toThrow(InputError);
  expect(() =>
    code.decoder("list").decodeSoftBatch(new Float32Array(128).fill(Number.NaN, 70)),
  ).toThrow(/ratios\[70\]/);
  expect(() =>
    code.decoder("literal", { budget: 5 }).decode(transmit(code, 16, 0, new Random(1)).word),
  ).toThrow(LimitError);
});

test("weights check their options, also where a formula answers", () => {
  for (const r of [1, 6])
    expect(() => new ReedMullerCode(r, 8).weightDistribution({ froce: true })).toThrow(
      /unknown option/,
    );
});

test("any operations on Reed-Muller codes keep every law, and their decoders", () => {
  const random = new Random(3);
  for (let i = 0; i < 70; i++) {
    const m = 1 + random.below(5);
    const code = expectOperations(
      new ReedMullerCode(random.below(m + 1), m),
      random,
      linearCodeFrom,
    );
    for (const decoder of [code.decoder(), code.softDecoder()]) expectDecoding(decoder, random);
  }
  expect(new ReedMullerCode(3, 10).puncture([0]).decoder()).toMatchObject({
    name: "groebner",
    radius: 63,
  });
  expect(`${new ReedMullerCode(3, 3).dual()}`).toBe("[8, 0, 0]");
});
