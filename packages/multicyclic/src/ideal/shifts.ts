/** All the shifts of some generators, as the rows of a matrix that is as sparse as they are. */

import type { MatrixRows, Vector } from "@mc/field";
import { SparseMatrix } from "@mc/linear/internal/structure";
import { gridOf, twistOf } from "@mc/ring/internal/grid";
import type { Module } from "./module";

export function shiftsOf(module: Module): MatrixRows {
  const { ring, length, words } = module;
  const { field, length: n } = ring;
  const rowCount = words.length * n;
  if (field.order === 2) {
    const [grid, supports] = [gridOf(ring), words.map((word) => word.support())];
    const ones = supports.reduce((sum, support) => sum + n * support.length, 0);
    return new SparseMatrix(rowCount, length, ones, (i) =>
      supports[Math.floor(i / n)]
        .map((j) => j - (j % n) + grid.add(j % n, i % n))
        .sort((a, b) => a - b),
    );
  }
  function* rows(): Generator<Vector> {
    for (const word of words) for (let g = 0; g < n; g++) yield twistOf(ring).shift(word, g);
  }
  return { field, rowCount, columnCount: length, rows };
}
