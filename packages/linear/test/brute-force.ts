/** The minimum distance from a generator matrix as arrays, with arithmetic of its own. It imports nothing. */

function arithmetic({ characteristic: p, degree: m, modulus }) {
  const digits = (x) => Array.from({ length: m }, (_, i) => Math.floor(x / p ** i) % p);
  const value = (list) => list.reduceRight((sum, digit) => sum * p + digit, 0);
  if (m === 1) {
    const mul =
      p < 2 ** 26 ? (x, y) => (x * y) % p : (x, y) => Number((BigInt(x) * BigInt(y)) % BigInt(p));
    return { sub: (x, y) => (x - y + p) % p, mul };
  }
  const sub = (x, y) =>
    p === 2 ? x ^ y : value(digits(x).map((d, i) => (d - digits(y)[i] + p) % p));
  const products = new Map();
  const multiply = (x, y) =>
    value(
      digits(y).reduceRight(
        (sum, c) =>
          digits(x).map((d, i) => ((sum[i - 1] ?? 0) + (p - sum[m - 1]) * modulus[i] + c * d) % p),
        digits(0),
      ),
    );
  const mul = (x, y) => {
    if (!products.has(x * 65536 + y)) products.set(x * 65536 + y, multiply(x, y));
    return products.get(x * 65536 + y);
  };
  return { sub, mul };
}

/** `row` with its entry j cleared by `pivot`, with no division. */
const cleared = (F, row, pivot, j) =>
  row[j] === 0 ? row : row.map((x, i) => F.sub(F.mul(x, pivot[j]), F.mul(pivot[i], row[j])));

/** A basis of the words orthogonal to all rows. */
function nullSpace(F, rows, n) {
  let columns = Array.from({ length: n }, (_, j) => [
    ...rows.map((row) => row[j]),
    ...Array.from({ length: n }, (_, i) => Number(i === j)),
  ]);
  for (let i = 0; i < rows.length; i++) {
    const pivot = columns.find((column) => column[i] !== 0);
    if (pivot) columns = columns.filter((c) => c !== pivot).map((c) => cleared(F, c, pivot, i));
  }
  return columns.map((column) => column.slice(rows.length));
}

/** Whether at most `size` of the vectors are dependent. */
function hasDependence(F, vectors, size) {
  return vectors.some((vector, i) => {
    const j = vector.findIndex((x) => x !== 0);
    if (j < 0 || size === 1) return j < 0;
    return hasDependence(
      F,
      vectors.slice(i + 1).map((v) => cleared(F, v, vector, j)),
      size - 1,
    );
  });
}

/** Counts the words by weight, as an array. The rows are independent. */
export function bruteWeights(field, rows, n) {
  const F = arithmetic(field);
  const counts = Array(n + 1).fill(0);
  const visit = (word, i) => {
    if (i === rows.length) counts[word.filter(Boolean).length]++;
    for (let c = 0; i < rows.length && c < field.order; c++)
      visit(
        word.map((x, j) => F.sub(x, F.mul(c, rows[i][j]))),
        i + 1,
      );
  };
  visit(Array(n).fill(0), 0);
  return counts;
}

/** By listing the words if they are few, and else by the least dependent set of parity-check columns. */
export function bruteDistance(field, rows) {
  const n = rows[0].length;
  if (field.order ** rows.length <= 2 ** 13)
    return bruteWeights(field, rows, n).findIndex((count, weight) => weight > 0 && count > 0);
  const F = arithmetic(field);
  const checks = nullSpace(F, rows, n);
  const columns = rows[0].map((_, j) => checks.map((check) => check[j]));
  let d = 1;
  while (!hasDependence(F, columns, d)) d++;
  return d;
}
