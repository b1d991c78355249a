/** Decoders, on words with as many errors as they guarantee. */
import assert from "node:assert/strict";
import { GF, Vector } from "@mc/field";
import { entriesOf, Random, randomVector, range } from "@mc/field/internal";
import type { CodeDescription, LinearCode } from "@mc/multicyclic";
import { codeFrom, ReedMullerCode } from "@mc/reedmuller";
import { type Case, type Layer, work } from "../case";
import { singular } from "../peers";

function noisy(
  code: LinearCode,
  errors: number,
  random: Random,
): { codeword: Vector; word: Vector } {
  const codeword = code.encode(randomVector(code.field, code.dimension, random));
  const error = new Uint32Array(code.length);
  for (const position of random.sample(code.length, errors))
    error[position] = 1 + random.below(code.field.order - 1);
  return { codeword, word: codeword.add(Vector.from(code.field, error)) };
}

function wordByWord(
  name: string,
  layer: Layer,
  description: CodeDescription,
  count: number,
  rate?: number,
): Case {
  return {
    name,
    layer,
    quick: true,
    unit: "words",
    target: { rate },
    prepare() {
      const decoder = codeFrom(description).decoder();
      const random = new Random(1);
      const sent = range(count).map(() => noisy(decoder.code, decoder.radius, random));
      return work({
        amount: count,
        run: () => sent.map(({ word }) => decoder.decode(word)),
        check: (results) =>
          void assert(
            results.every(
              (result, i) => result.status === "ok" && result.codeword.equals(sent[i].codeword),
            ),
          ),
        note: () => `${decoder.name}, t = ${decoder.radius}`,
      });
    },
  };
}

function batch(r: number, m: number, rate: number): Case {
  const count = 20_000;
  return {
    name: `batch-rm-${r}-${m}`,
    layer: "reedmuller",
    quick: true,
    unit: "words",
    target: { rate },
    prepare() {
      const decoder = new ReedMullerCode(r, m).decoder();
      const random = new Random(1);
      const sent = range(count).map(() => noisy(decoder.code, decoder.radius, random));
      const pack = (part: "word" | "codeword"): Buffer =>
        Buffer.concat(sent.map((pair) => new Uint8Array(entriesOf(pair[part]).buffer)));
      const words = pack("word");
      return work({
        amount: count,
        run: () => decoder.decodeBatch(words),
        check: ({ codewords }) => void assert(pack("codeword").equals(codewords)),
        note: () => `${decoder.name}, t = ${decoder.radius}`,
      });
    },
  };
}

function remainder(m: number, level: number): Case {
  const subject = (): { code: ReedMullerCode; word: Vector } => ({
    code: new ReedMullerCode(m - level, m),
    word: randomVector(GF(2), 2 ** m, new Random(m)),
  });
  return {
    name: `remainder-${m}-${level}`,
    layer: "reedmuller",
    quick: true,
    target: { ratio: 1000 },
    prepare() {
      const { code, word } = subject();
      return work({
        run: () => code.remainder(word),
        check(rest) {
          assert(
            code.contains(word.sub(rest)) &&
              code.ring
                .from(rest)
                .terms.every((term) => term.exponents.filter(Boolean).length < level),
          );
          return rest.weight;
        },
      });
    },
    peers(patience) {
      const { code, word } = subject();
      const setUp = `ideal G = ${code.radicalGenerators()}; attrib(G, "isSB", 1); poly v = ${code.ring.from(word)}; poly rest;`;
      return [
        singular(
          "reduce",
          { field: GF(2), variables: code.ring.variables, order: "Dp" },
          { setUp, timed: "rest = reduce(v, G);", answer: "size(rest)", repeats: 10 },
          patience,
        ),
      ];
    },
  };
}

export const DECODING: Case[] = [
  wordByWord("decode-golay-23", "decoding", { q: 2, qr: 23 }, 200),
  wordByWord("decode-qr-71", "decoding", { q: 2, qr: 71 }, 200),
  wordByWord("decode-rs-255-223", "decoding", { q: 256, rs: [255, 223] }, 20),
  wordByWord(
    "decode-hyperbolic-63x63",
    "decoding",
    { q: 2, rho: [63, 63], hyperbolic: 21 },
    10,
    100,
  ),
  batch(1, 7, 3e6),
  batch(3, 8, 1e6),
  wordByWord("decode-rm-10-20", "reedmuller", { rm: [10, 20] }, 1, 20),
  remainder(12, 6),
];
