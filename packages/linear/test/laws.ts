/** What must hold of every code, whatever its kind. */

import { Matrix, Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { randomVector } from "@mc/field/internal/random";
import { expect } from "vitest";
import { bytesOf } from "../src/structure/batches";
import { bruteWeights } from "./brute-force";

const joined = (vectors) => new Uint8Array(Buffer.concat(vectors.map(bytesOf)));

export function expectLinearAlgebra(code, random) {
  const { field, length: n, dimension: k } = code;
  const [G, H] = [code.generatorMatrix(), code.parityCheckMatrix()];
  expect([
    G.rank,
    H.rank,
    G.mul(H.transpose()).isZero(),
    G.selectColumns(code.informationSet()).rank,
  ]).toEqual([k, n - k, true, k]);
  expect(code.generatorMatrix({ form: "rref" }).equals(G.echelonForm())).toBe(true);
  expect(code.parityCheckMatrix({ form: "rref" }).equals(H.echelonForm())).toBe(true);
  const [message, word] = [randomVector(field, k, random), randomVector(field, n, random)];
  const codeword = code.encode(message);
  expect([codeword, code.messageOf(codeword), code.syndrome(word)]).toEqual([
    G.transpose().mulVector(message),
    message,
    H.mulVector(word),
  ]);
  expect(code.contains(word)).toBe(H.mulVector(word).isZero());
  if (k === 0) return;
  const messages = range(20 * k).map(() => randomVector(field, k, random));
  expect(code.encodeBatch(joined(messages))).toEqual(joined(messages.map((m) => code.encode(m))));
}

/** A random codeword, received with so many errors and erasures. */
export function transmit(code, errorCount, erasureCount, random) {
  const { field, length } = code;
  const message = randomVector(field, code.dimension, random);
  const codeword = code.encode(message);
  const word = codeword.toArray();
  const hit = random.sample(length, errorCount + erasureCount);
  for (const position of hit)
    word[position] = field.add(word[position], 1 + random.below(field.order - 1));
  const errors = hit.slice(0, errorCount).sort((a, b) => a - b);
  return {
    word,
    erasures: hit.slice(errorCount),
    expected: { status: "ok", codeword, message, errors },
  };
}

/** The decoder keeps its word, and a batch gives what single calls give, also beyond the radius. */
export function expectDecoding(decoder, random, count = 12) {
  const { code, designedDistance, radius } = decoder;
  const { field, length: n, dimension: k } = code;
  if (k === 0) return;
  for (let i = 0; i < 6; i++) {
    const erased = i % 2 && random.below(designedDistance);
    const { word, erasures, expected } = transmit(
      code,
      (designedDistance - 1 - erased) >> 1,
      erased,
      random,
    );
    expect(decoder.decode(word, { erasures })).toEqual(expected);
  }
  const words = range(count).map((i) =>
    Vector.from(field, transmit(code, Math.min(n, i % (radius + 3)), 0, random).word),
  );
  const singles = words.map((word) => decoder.decode(word));
  for (const { codeword, errors } of singles.filter(({ status }) => status === "ok"))
    expect(
      code.syndrome(codeword).isZero() &&
        (decoder.isSoft || decoder.name === "majority" || errors.length <= radius),
    ).toBe(true);
  expect(decoder.decodeBatch(joined(words))).toEqual({
    codewords: joined(singles.map(({ codeword }) => codeword ?? Vector.zero(field, n))),
    messages: joined(singles.map(({ message }) => message ?? Vector.zero(field, k))),
    failed: Uint8Array.from(singles, ({ status }) => Number(status === "failed")),
  });
}

/** Applies random operations, each beside its definition on the rows, and checks all that the result says. */
export function expectOperations(start, random, from) {
  const { field } = start;
  let [code, G] = [start, start.generatorMatrix()];
  for (let steps = random.below(4); steps >= 0; steps--) {
    const n = code.length;
    const dropped = random.sample(n, random.below(Math.min(n, 4)));
    const kept = range(n - dropped.length);
    const operations = [
      () => [code.dual(), G.kernel()],
      () => [code.systematic(), G],
      () => [code.puncture(dropped), G.selectColumns(range(n).filter((j) => !dropped.includes(j)))],
      () => [code.shorten(dropped.length), G.kernel().selectColumns(kept).kernel()],
      () => [
        code.extend(),
        G.augment(
          G.mul(
            Matrix.from(
              field,
              range(n).map(() => [field.neg(1)]),
            ),
          ),
        ),
      ],
    ];
    [code, G] = operations[random.below(5)]();
  }
  expect(code.generatorMatrix({ form: "rref" }).toArray(), JSON.stringify(code)).toEqual(
    G.echelonForm().toArray(),
  );
  expect(from(code.toJSON()).generatorMatrix().toArray(), JSON.stringify(code)).toEqual(
    code.generatorMatrix().toArray(),
  );
  expectLinearAlgebra(code, random);
  if (code.dimension > 0 && field.order ** code.dimension <= 3000) {
    const counts = bruteWeights(field, G.echelonForm().toArray(), code.length);
    const d = counts.findIndex((count, weight) => weight > 0 && count > 0);
    const { lower, upper } = code.distanceBounds();
    expect([lower <= d && d <= upper, code.minimumDistance().lower]).toEqual([true, d]);
    expect([...code.weightDistribution()]).toEqual(
      counts.flatMap((count, weight) => (count ? [[weight, BigInt(count)]] : [])),
    );
  }
  return code;
}
