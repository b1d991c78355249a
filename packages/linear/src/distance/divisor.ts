/** A number that divides every weight of a code, from the classical criteria. */
import type { Matrix } from "@mc/field";
import { gramMatrix } from "../structure/hermitian";

export function weightDivisor(generator: Matrix): number {
  const { field, rowCount: k, columnCount: n } = generator;
  if (field.order > 4) return 1;
  const rowsDivisibleBy = (divisor: number): boolean =>
    [...generator.rows()].every((row) => row.weight % divisor === 0);
  // Over GF(4) the product that matters is the Hermitian one.
  const selfOrthogonal = (): boolean =>
    2 * k <= n && k * k * n <= 2 ** 32 && gramMatrix(generator, field.order === 4).isZero();
  if (!rowsDivisibleBy(field.characteristic)) return 1;
  if (field.order === 2) return rowsDivisibleBy(4) && selfOrthogonal() ? 4 : 2;
  return selfOrthogonal() ? field.characteristic : 1;
}
