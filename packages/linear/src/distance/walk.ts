/** Light words from random information sets. See `kernels/information-sets.ts`. */
import { Matrix, type Vector } from "@mc/field";
import { adoptVector, matrixEntriesOf, newEntries, strideOf } from "@mc/field/internal/packing";
import { kernel } from "../kernel";

/** From a matrix in echelon form, for about `cost` nanoseconds: a word lighter than `below`, and not orthogonal to any `tags`. */
export function walk(
  matrix: Matrix,
  tags: Matrix | undefined,
  seed: number,
  cost: number,
  below: number,
): Vector | undefined {
  const { field, rowCount: k, columnCount: n } = matrix;
  const width = strideOf(field, n);
  const rows = tags
    ? matrix.augment(Matrix.zero(field, k, 8 * width - n)).augment(matrix.mul(tags.transpose()))
    : matrix;
  const stride = strideOf(field, rows.columnCount);
  const steps = Math.ceil(cost / (k * (12 + stride / 5)));
  return kernel.run(field, (w) => {
    const found = w.allocate(stride);
    const weight = w.call.walk(
      w.put(matrixEntriesOf(rows)),
      k,
      n,
      width,
      stride,
      steps,
      seed,
      below,
      found,
    );
    return weight < below ? adoptVector(field, n, w.read(found, newEntries(field, n))) : undefined;
  });
}
