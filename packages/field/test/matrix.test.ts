import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GF, InputError, LimitError, Matrix, Vector } from "../src";
import { ORDERS, plainDot, plainEchelon, plainProduct, randomRows } from "./plain";

const size = fc.integer({ min: 1, max: 36 });

describe.each(ORDERS)("GF(%i)", (q) => {
  const F = GF(q);

  test("products, echelon forms, kernels and solutions match the schoolbook", () => {
    fc.assert(
      fc.property(size, size, size, fc.nat(), (rows, inner, columns, seed) => {
        const [A, B] = [randomRows(F, rows, inner, seed), randomRows(F, inner, columns, seed + 1)];
        const product = plainProduct(F, A, B);
        const M = Matrix.from(F, A).mul(Matrix.from(F, B));
        expect(M.toArray()).toEqual(product);
        expect(M.echelonForm().toArray()).toEqual(plainEchelon(F, product));
        expect(M.kernel().rank).toBe(columns - M.rank);
        expect(M.mul(M.kernel().transpose()).isZero()).toBe(true);
        const b = M.mulVector(B[0]);
        expect(b.toArray()).toEqual(product.map((row) => plainDot(F, row, B[0])));
        expect(M.mulVector(M.solve(b)).equals(b)).toBe(true);
      }),
      { numRuns: 12 },
    );
  });

  test("vectors", () => {
    const [x, y] = randomRows(F, 2, 301, q);
    const v = Vector.from(F, x);
    expect(v.sub(y).toArray()).toEqual(x.map((c, i) => F.sub(c, y[i])));
    expect([...v.scale(q - 1)]).toEqual(x.map((c) => F.mul(c, q - 1)));
    expect(v.dot(y)).toBe(plainDot(F, x, y));
    expect(v.support()).toEqual(x.flatMap((c, i) => (c ? [i] : [])));
    expect(v.weight).toBe(v.support().length);
    expect(v.toArray()).toEqual(x);
  });
});

test.each([
  [300, 70, 530],
  [260, 400, 200],
])("binary tables at %i × %i × %i", (rows, inner, columns) => {
  const F = GF(2);
  const A = randomRows(F, rows, inner, 1);
  // Zero and repeated columns leave gaps between the pivots.
  const B = randomRows(F, inner, columns, 2).map((row) =>
    row.map((_, j) => (j > 40 && j < 140 ? 0 : row[j - (j % 3)])),
  );
  const M = Matrix.from(F, A).mul(Matrix.from(F, B));
  expect(M.toArray()).toEqual(plainProduct(F, A, B));
  expect(M.echelonForm().toArray()).toEqual(plainEchelon(F, M.toArray()));
});

test("empty and inconsistent systems", () => {
  expect(
    Matrix.from(GF(3), [], 2)
      .kernel()
      .equals(Matrix.identity(GF(3), 2)),
  ).toBe(true);
  expect(
    Matrix.from(GF(3), [
      [1, 1],
      [2, 2],
    ]).solve([1, 1]),
  ).toBeUndefined();
});

test("bad input is named", () => {
  expect(() =>
    Matrix.from(GF(3), [
      [1, 2],
      [0, 3],
    ]),
  ).toThrow("rows[1][1] must be an element of GF(3), from 0 to 2, got 3");
  expect(() => Matrix.from(GF(3), [[1, 2], [0]])).toThrow("rows[1] must have 2 entries, got 1");
  expect(() => Vector.zero(GF(2), 2).add(Vector.zero(GF(3), 2))).toThrow(InputError);
  expect(() => Matrix.zero(GF(2), 1e6, 1e6)).toThrow(LimitError);
});

test.each([2, 5, 257])("joining vectors and matrices over GF(%i)", (q) => {
  const F = GF(q);
  const [a, b, c] = [
    [3, 37],
    [3, 70],
    [2, 37],
  ].map(([rows, columns], i) => randomRows(F, rows, columns, i));
  const [A, B, C] = [a, b, c].map((rows) => Matrix.from(F, rows));
  expect(A.augment(B).toArray()).toEqual(a.map((row, i) => [...row, ...b[i]]));
  expect(A.stack(C).toArray()).toEqual([...a, ...c]);
  expect(A.row(0).concat(b[0], C.row(0)).slice(30, 110).toArray()).toEqual(
    [...a[0], ...b[0], ...c[0]].slice(30, 110),
  );
  expect(() => A.stack(B)).toThrow(/37 columns, got 70/);
});
