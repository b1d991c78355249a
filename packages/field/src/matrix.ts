/** Packed, immutable matrices over a finite field. */

import { badArgument, requireInteger, requireList } from "./arguments";
import { InputError } from "./errors";
import type { Field } from "./field";
import { requireField, requireSameField } from "./gf";
import { fieldKernel } from "./kernel";
import { requireMemory } from "./limits";
import {
  copyEntries,
  entryBits,
  forEachNonzero,
  getEntry,
  newEntries,
  type Packed,
  sameContents,
  setEntry,
  strideOf,
} from "./packing";
import { Printable } from "./printable";
import { buildVector, requireLength, toVector, Vector, type VectorLike } from "./vector";

/** A matrix seen one row at a time, which may be too large to hold. `rows` can be called again. */
export interface MatrixRows {
  readonly field: Field;
  readonly rowCount: number;
  readonly columnCount: number;
  rows(): Iterable<Vector>;
}

/**
 * @example
 * import { GF, Matrix } from "@mc/field";
 * const A = Matrix.from(GF(2), [[1, 1, 0], [0, 1, 1], [1, 0, 1]]);
 * A.rank; // => 2
 * A.kernel().toArray(); // => [[1, 1, 1]]
 */
export class Matrix extends Printable implements MatrixRows {
  readonly field: Field;
  readonly rowCount: number;
  readonly columnCount: number;
  /** @internal The rows in order, each padded to `pitch` entries. */
  readonly entries: Packed;
  readonly #pitch: number;
  #echelon?: { form: Matrix; pivots: readonly number[] };

  private constructor(field: Field, rowCount: number, columnCount: number) {
    super();
    requireField(field);
    requireInteger("rowCount", rowCount, 0);
    requireLength(requireInteger("columnCount", columnCount, 0));
    const stride = strideOf(field, columnCount);
    requireMemory(
      `a ${rowCount} × ${columnCount} matrix over ${field}`,
      rowCount * stride,
      "stream its rows, or use a smaller case",
    );
    this.field = field;
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.#pitch = (stride * 8) / entryBits(field);
    this.entries = newEntries(field, rowCount * this.#pitch);
  }

  /** `columnCount` is needed only when there may be no rows. */
  static from(field: Field, rows: readonly VectorLike[], columnCount?: number): Matrix {
    requireList("rows", rows);
    return Matrix.#collect(field, rows.length, columnCount ?? rows[0]?.length ?? 0, () => rows);
  }

  /** Collects streamed rows. */
  static fromRows(source: MatrixRows): Matrix {
    requireRows(source);
    return Matrix.#collect(source.field, source.rowCount, source.columnCount, () => source.rows());
  }

  static zero(field: Field, rowCount: number, columnCount: number): Matrix {
    return new Matrix(field, rowCount, columnCount);
  }

  static identity(field: Field, size: number): Matrix {
    const matrix = new Matrix(field, size, size);
    for (let i = 0; i < size; i++) matrix.#set(i, i, 1);
    return matrix;
  }

  static #collect(
    field: Field,
    rowCount: number,
    columnCount: number,
    rows: () => Iterable<VectorLike>,
  ): Matrix {
    const matrix = new Matrix(field, rowCount, columnCount);
    let i = 0;
    for (const row of rows()) {
      const { entries } = toVector(field, `rows[${i}]`, row, columnCount);
      if (i < rowCount)
        copyEntries(field, matrix.entries, i * matrix.#pitch, entries, 0, columnCount);
      i++;
    }
    if (i !== rowCount) throw new InputError(`there must be ${rowCount} rows, got ${i}`);
    return matrix;
  }

  get(row: number, column: number): number {
    requireInteger("row", row, 0, this.rowCount - 1);
    requireInteger("column", column, 0, this.columnCount - 1);
    return getEntry(this.field, this.entries, row * this.#pitch + column);
  }

  row(index: number): Vector {
    requireInteger("row", index, 0, this.rowCount - 1);
    const entries = newEntries(this.field, this.columnCount);
    copyEntries(this.field, entries, 0, this.entries, index * this.#pitch, this.columnCount);
    return Vector.adopt(this.field, this.columnCount, entries);
  }

  *rows(): Generator<Vector> {
    for (let i = 0; i < this.rowCount; i++) yield this.row(i);
  }

  isZero(): boolean {
    return this.entries.every((entry) => entry === 0);
  }

  equals(other: Matrix): boolean {
    if (!(other instanceof Matrix)) throw badArgument("other", "a Matrix", other);
    const sameShape = this.rowCount === other.rowCount && this.columnCount === other.columnCount;
    return this.field === other.field && sameShape && sameContents(this.entries, other.entries);
  }

  transpose(): Matrix {
    const result = new Matrix(this.field, this.columnCount, this.rowCount);
    for (let i = 0; i < this.rowCount; i++) {
      forEachNonzero(this.field, this.row(i).entries, (j, value) => result.#set(j, i, value));
    }
    return result;
  }

  /** The given columns, in that order. */
  selectColumns(columns: ArrayLike<number>): Matrix {
    requireList("columns", columns);
    const { field, entries } = this;
    for (let j = 0; j < columns.length; j++)
      requireInteger("a column", columns[j], 0, this.columnCount - 1);
    const result = new Matrix(field, this.rowCount, columns.length);
    for (let i = 0; i < this.rowCount; i++) {
      for (let j = 0; j < columns.length; j++)
        result.#set(i, j, getEntry(field, entries, i * this.#pitch + columns[j]));
    }
    return result;
  }

  /** This matrix on top of the other. */
  stack(other: Matrix): Matrix {
    this.#requireOperand(other, "columnCount", this.columnCount);
    const result = new Matrix(this.field, this.rowCount + other.rowCount, this.columnCount);
    result.entries.set(this.entries);
    result.entries.set(other.entries, this.entries.length);
    return result;
  }

  /** This matrix to the left of the other. */
  augment(other: Matrix): Matrix {
    const { field, rowCount, columnCount } = this;
    this.#requireOperand(other, "rowCount", rowCount);
    const result = new Matrix(field, rowCount, columnCount + other.columnCount);
    for (let i = 0, at = 0; i < rowCount; i++, at += result.#pitch) {
      copyEntries(field, result.entries, at, this.entries, i * this.#pitch, columnCount);
      copyEntries(
        field,
        result.entries,
        at + columnCount,
        other.entries,
        i * other.#pitch,
        other.columnCount,
      );
    }
    return result;
  }

  mul(other: Matrix): Matrix {
    const { field, rowCount, columnCount: inner } = this;
    this.#requireOperand(other, "rowCount", inner);
    const product = new Matrix(field, rowCount, other.columnCount);
    fieldKernel.run(field, (w) => {
      const target = w.put(product.entries);
      const [left, right] = [w.put(this.entries), w.put(other.entries)];
      w.call.multiplyMatrices(
        target,
        left,
        right,
        rowCount,
        inner,
        strideOf(field, inner),
        strideOf(field, other.columnCount),
      );
      w.read(target, product.entries);
    });
    return product;
  }

  /** A·x, for a column x. */
  mulVector(x: VectorLike): Vector {
    const { entries } = toVector(this.field, "x", x, this.columnCount);
    const stride = strideOf(this.field, this.columnCount);
    return fieldKernel.run(this.field, (w) => {
      const [matrix, column] = [w.put(this.entries), w.put(entries, stride)];
      return buildVector(this.field, this.rowCount, (set) => {
        for (let i = 0; i < this.rowCount; i++)
          set(i, w.call.dot(matrix + i * stride, column, stride));
      });
    });
  }

  /** The reduced row echelon form, without zero rows. */
  echelonForm(): Matrix {
    return this.#eliminate().form;
  }

  /** The columns in which the echelon form has its pivots. */
  pivots(): readonly number[] {
    return this.#eliminate().pivots;
  }

  get rank(): number {
    return this.pivots().length;
  }

  /** Independent rows that span the solutions of A·x = 0. */
  kernel(): Matrix {
    const { form, pivots } = this.#eliminate();
    const bound = new Set(pivots);
    const result = new Matrix(this.field, this.columnCount - pivots.length, this.columnCount);
    // The row of each free column.
    const rows = new Int32Array(this.columnCount);
    for (let j = 0, i = 0; j < rows.length; j++) {
      rows[j] = bound.has(j) ? -1 : i++;
      if (rows[j] >= 0) result.#set(rows[j], j, 1);
    }
    for (const [r, pivot] of pivots.entries()) {
      forEachNonzero(this.field, form.row(r).entries, (j, value) => {
        if (rows[j] >= 0) result.#set(rows[j], pivot, this.field.neg(value));
      });
    }
    return result;
  }

  /** One solution of A·x = b, or `undefined` if there is none. */
  solve(b: VectorLike): Vector | undefined {
    const { field, columnCount } = this;
    const augmented = this.augment(
      Matrix.from(field, [toVector(field, "b", b, this.rowCount)]).transpose(),
    );
    const { form, pivots } = augmented.#eliminate();
    if (pivots.at(-1) === columnCount) return undefined;
    return buildVector(field, columnCount, (set) => {
      for (const [r, pivot] of pivots.entries()) set(pivot, form.get(r, columnCount));
    });
  }

  toArray(): number[][] {
    requireMemory(
      "a matrix as arrays",
      8 * this.rowCount * this.columnCount,
      "go through its rows()",
    );
    return Array.from(this.rows(), (row) => row.toArray());
  }

  toJSON(): number[][] {
    return this.toArray();
  }

  /** The entries, or only the shape if there are more than 10,000. */
  override toString(): string {
    const size = this.rowCount * this.columnCount;
    if (size === 0 || size > 10_000)
      return `${this.rowCount} × ${this.columnCount} matrix over ${this.field}`;
    return this.toArray()
      .map((row) => `[${row.join(" ")}]`)
      .join("\n");
  }

  #requireOperand(other: Matrix, side: "rowCount" | "columnCount", size: number): void {
    if (!(other instanceof Matrix)) throw badArgument("other", "a Matrix", other);
    requireSameField(this.field, other.field);
    if (other[side] !== size)
      throw new InputError(
        `the other matrix must have ${size} ${side.replace("Count", "s")}, got ${other[side]}`,
      );
  }

  #set(row: number, column: number, value: number): void {
    setEntry(this.field, this.entries, row * this.#pitch + column, value);
  }

  #eliminate(): { form: Matrix; pivots: readonly number[] } {
    const { field, rowCount, columnCount } = this;
    this.#echelon ??= fieldKernel.run(field, (w) => {
      const matrix = w.put(this.entries);
      const columns = w.allocate(4 * Math.min(rowCount, columnCount));
      const rank = w.call.echelonize(
        matrix,
        rowCount,
        columnCount,
        strideOf(field, columnCount),
        columns,
      );
      const form = new Matrix(field, rank, columnCount);
      w.read(matrix, form.entries);
      form.#echelon = { form, pivots: Object.freeze([...w.read(columns, new Int32Array(rank))]) };
      return form.#echelon;
    });
    return this.#echelon;
  }
}

export function requireRows(matrix: MatrixRows): void {
  if (typeof matrix?.rows !== "function")
    throw badArgument("matrix", "a Matrix, or the rows of a code", matrix);
}

/** The storage of a matrix: rows of `strideOf(field, columnCount)` bytes. */
export function matrixEntriesOf(matrix: Matrix): Packed {
  return matrix.entries;
}
