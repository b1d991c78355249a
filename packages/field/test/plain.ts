/** Schoolbook algorithms on plain arrays: the check on the kernels, in this package and above. */
import { Random } from "../src/random";

/** One field for each path through the kernels, and for the edges between paths. */
export const ORDERS = [
  2, 3, 4, 9, 13, 16, 17, 32, 127, 131, 243, 256, 257, 625, 32003, 65521, 65536, 2147483647,
];

export function randomRows(F, rows, columns, seed) {
  const random = new Random(seed);
  return Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => random.below(F.order)),
  );
}

export function plainDot(F, x, y) {
  return x.reduce((sum, c, i) => F.add(sum, F.mul(c, y[i])), 0);
}

export function plainProduct(F, A, B) {
  const columns = B[0].map((_, j) => B.map((row) => row[j]));
  return A.map((row) => columns.map((column) => plainDot(F, row, column)));
}

export function plainEchelon(F, matrix) {
  const rows = matrix.map((row) => [...row]);
  let rank = 0;
  for (let j = 0; j < (rows[0]?.length ?? 0); j++) {
    const i = rows.findIndex((row, r) => r >= rank && row[j] !== 0);
    if (i < 0) continue;
    const inverse = F.inv(rows[i][j]);
    const pivot = rows[i].map((x) => F.mul(x, inverse));
    rows[i] = rows[rank];
    for (const [r, row] of rows.entries()) {
      if (row[j] !== 0) rows[r] = row.map((x, c) => F.sub(x, F.mul(row[j], pivot[c])));
    }
    rows[rank++] = pivot;
  }
  return rows.slice(0, rank);
}

export function plainConvolution(F, a, b) {
  const product = Array(Math.max(0, a.length + b.length - 1)).fill(0);
  for (const [i, x] of a.entries())
    for (const [j, y] of b.entries()) product[i + j] = F.add(product[i + j], F.mul(x, y));
  while (product.at(-1) === 0) product.pop();
  return product;
}
