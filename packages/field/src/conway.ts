/** Frank Lübeck's table of Conway polynomials, for p < 256, n ≥ 2 and p^n < 2^64. */
import table from "./conway-table.json";

/** The coefficients, constant term first, if the polynomial is on file. */
export function conwayPolynomial(p: number, degree: number): readonly number[] | undefined {
  return (table as Record<number, Record<number, number[]>>)[p]?.[degree];
}
