/** Codes and brute-force answers that the tests share. */

import { createHash } from "node:crypto";
import { GF, Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { quotientRing } from "@mc/ring";
import fc from "fast-check";
import { MulticyclicCode, writeMatrix } from "../src";

export function sha256(matrix) {
  const hash = createHash("sha256");
  for (const piece of writeMatrix(matrix)) hash.update(piece);
  return hash.digest("hex");
}

export function basisRows(code) {
  const rows = code.idealBasis().map((element) => element.toVector());
  return { field: code.field, rowCount: rows.length, columnCount: code.length, rows: () => rows };
}

/** Products of binomials are zero divisors, so these codes are seldom zero or everything. */
export function randomCode(ring, seed) {
  const random = new Random(seed);
  const monomial = () => ring.monomial(ring.exponentsAt(random.below(ring.length)));
  const factor = () =>
    random.below(3)
      ? monomial().sub(monomial())
      : ring.from(randomVector(ring.field, ring.length, random));
  const generator = () => range(1 + random.below(5)).reduce((f) => f.mul(factor()), ring.one);
  return MulticyclicCode.fromGenerators(ring, range(1 + random.below(3)).map(generator));
}

export function rings(orders, longest) {
  const rho = fc
    .array(fc.integer({ min: 1, max: 16 }), { minLength: 1, maxLength: 4 })
    .filter((list) => list.reduce((a, b) => a * b) <= longest);
  return fc.tuple(fc.constantFrom(...orders), rho).map(([q, list]) => quotientRing(GF(q), list));
}

export function codes(orders, longest) {
  return fc.tuple(rings(orders, longest), fc.nat()).map(([ring, seed]) => randomCode(ring, seed));
}

export function allWords(field, length) {
  return range(field.order ** length).map((i) =>
    Vector.from(
      field,
      range(length).map((j) => Math.floor(i / field.order ** j) % field.order),
    ),
  );
}

export function allCodewords(code) {
  let words = [Vector.zero(code.field, code.length)];
  for (const row of code.generatorMatrix().rows())
    words = range(code.field.order).flatMap((c) => words.map((word) => word.add(row.scale(c))));
  return words;
}
