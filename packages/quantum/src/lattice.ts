/** Integer lattices of full rank, given by rows that span them. Entries can grow on the way, so they are big integers. */

type Row = bigint[];

const less = (row: Row, times: bigint, other: Row): Row => row.map((x, j) => x - times * other[j]);
const size = (x: bigint): bigint => (x < 0n ? -x : x);

/** An upper triangular basis with a positive diagonal, or `undefined` if the rank is not full. */
export function triangular(
  spanning: readonly (readonly (number | bigint)[])[],
  width: number,
): Row[] | undefined {
  let rest = spanning.map((row) => row.map(BigInt));
  const basis: Row[] = [];
  for (let j = 0; j < width; j++) {
    let pivot: Row = Array(width).fill(0n);
    rest = rest.map((row) => {
      while (row[j] !== 0n) [pivot, row] = [row, less(pivot, pivot[j] / row[j], row)];
      return row;
    });
    if (pivot[j] === 0n) return undefined;
    basis.push(pivot[j] < 0n ? pivot.map((x) => -x) : pivot);
  }
  // From the last row up, so that each is reduced by rows that are reduced already.
  for (let i = width - 1; i >= 0; i--)
    for (let j = i + 1; j < width; j++)
      basis[i] = less(basis[i], basis[i][j] / basis[j][j], basis[j]);
  return basis;
}

export const volumeOf = (basis: readonly Row[]): number =>
  basis.reduce((volume, row, i) => volume * Number(row[i]), 1);

/** The quotient by a lattice as a product of cyclic groups: their orders, and the exponents there of each unit vector. */
export function cyclicFactorsOf(basis: readonly Row[]): { orders: number[]; images: number[][] } {
  const s = basis.length;
  // Column operations change the coordinates, and the rows below the lattice follow them.
  const rows = [
    ...basis.map((row) => [...row]),
    ...basis.map((row, i) => row.map((_, j) => BigInt(i === j))),
  ];
  for (let i = 0; i < s; i++) {
    for (let isClear = false; !isClear; ) {
      for (let j = i + 1; j < s; j++) {
        while (rows[i][j] !== 0n) {
          const times = rows[i][j] / rows[i][i];
          for (const row of rows) row[j] -= times * row[i];
          if (rows[i][j] !== 0n) for (const row of rows) [row[i], row[j]] = [row[j], row[i]];
        }
      }
      isClear = true;
      for (let r = i + 1; r < s; r++) {
        while (rows[r][i] !== 0n) {
          rows[r] = less(rows[r], rows[r][i] / rows[i][i], rows[i]);
          if (rows[r][i] !== 0n) [rows[i], rows[r], isClear] = [rows[r], rows[i], false];
        }
      }
    }
  }
  const orders = basis.map((_, i) => size(rows[i][i]));
  return {
    orders: orders.map(Number),
    images: rows.slice(s).map((row) => row.map((x, j) => Number(x % orders[j]))),
  };
}
