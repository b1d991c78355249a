/** A binary matrix by the positions of its ones, which are listed only when asked for. */

import { type Field, GF, LIMITS, Matrix, type MatrixRows, type Vector } from "@mc/field";
import { requireMemory, requireWithin } from "@mc/field/internal/checks";
import { matrixEntriesOf, strideOf } from "@mc/field/internal/packing";
import { lazy, Printable } from "@mc/field/internal/values";
import { indicator } from "./words";

/** List i runs from `starts[i]` to `starts[i + 1]` in `members`, and ascends. */
export interface Lists {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

export const listAt = ({ starts, members }: Lists, i: number): Int32Array =>
  members.subarray(starts[i], starts[i + 1]);

/** The length of the longest list. */
export const longestOf = ({ starts }: Lists): number =>
  starts.reduce((most, start, i) => Math.max(most, start - (starts[i - 1] ?? 0)), 0);

export class SparseMatrix extends Printable implements MatrixRows {
  readonly field: Field = GF(2);
  readonly byRow: () => Lists = lazy(() => {
    requireMemory("the list of the checks", 4 * (this.ones + this.rowCount), "use a smaller code");
    const [starts, members] = [new Int32Array(this.rowCount + 1), new Int32Array(this.ones)];
    for (let i = 0; i < this.rowCount; i++) {
      const support = this.supportAt(i);
      for (let j = 0; j < support.length; j++) members[starts[i] + j] = support[j];
      starts[i + 1] = starts[i] + support.length;
    }
    return { starts, members };
  });
  readonly byColumn: () => Lists = lazy(() => {
    const rows = this.byRow();
    const [starts, members] = [new Int32Array(this.columnCount + 1), new Int32Array(this.ones)];
    for (const j of rows.members) starts[j]++;
    for (let j = 0; j < this.columnCount; j++) starts[j + 1] += starts[j];
    for (let i = this.rowCount - 1; i >= 0; i--)
      for (let at = rows.starts[i]; at < rows.starts[i + 1]; at++)
        members[--starts[rows.members[at]]] = i;
    return { starts, members };
  });

  constructor(
    readonly rowCount: number,
    readonly columnCount: number,
    readonly ones: number,
    /** Ascending. */
    readonly supportAt: (row: number) => readonly number[],
  ) {
    super();
  }

  static of(supports: readonly (readonly number[])[], columnCount: number): SparseMatrix {
    const ones = supports.reduce((sum, { length }) => sum + length, 0);
    return new SparseMatrix(supports.length, columnCount, ones, (i) => supports[i]);
  }

  static from(matrix: Matrix): SparseMatrix {
    let ones = 0;
    for (const row of matrix.rows()) ones += row.weight;
    return new SparseMatrix(matrix.rowCount, matrix.columnCount, ones, (i) =>
      matrix.row(i).support(),
    );
  }

  *rows(): Generator<Vector> {
    requireWithin(
      "the length of a dense row",
      this.columnCount,
      LIMITS.length,
      "use the mtx format",
    );
    for (let i = 0; i < this.rowCount; i++)
      yield indicator(this.field, this.columnCount, this.supportAt(i));
  }

  override toString(): string {
    return `${this.rowCount} × ${this.columnCount} sparse matrix over ${this.field}`;
  }

  toMatrix(): Matrix {
    const [{ starts, members }, matrix] = [
      this.byRow(),
      Matrix.zero(this.field, this.rowCount, this.columnCount),
    ];
    const [entries, pitch] = [matrixEntriesOf(matrix), strideOf(this.field, this.columnCount) / 4];
    for (let i = 0; i < this.rowCount; i++)
      for (let at = starts[i]; at < starts[i + 1]; at++)
        entries[i * pitch + (members[at] >>> 5)] |= 1 << members[at];
    return matrix;
  }

  /** The products with so many packed words, packed alike. */
  mulBatch(words: Uint8Array, count: number): Uint8Array {
    const { starts, members } = this.byColumn();
    const [bytes, size] = [Math.ceil(this.columnCount / 8), Math.ceil(this.rowCount / 8)];
    const products = new Uint8Array(count * size);
    for (let i = 0, at = 0; i < count; i++) {
      for (let byte = 0; byte < bytes; byte++) {
        for (let bits = words[at++]; bits !== 0; bits &= bits - 1) {
          const j = 8 * byte + 31 - Math.clz32(bits & -bits);
          for (let e = starts[j]; e < starts[j + 1]; e++)
            products[i * size + (members[e] >> 3)] ^= 1 << (members[e] & 7);
        }
      }
    }
    return products;
  }
}
