/** Reading a matrix from text. The format is told from the contents. */

import { type Field, Matrix, type Vector } from "@mc/field";
import {
  requireField,
  requireInputSize,
  requireInteger,
  requireOptions,
  requireText,
} from "@mc/field/internal/checks";
import { requireNamedField } from "./banners";
import { forEachSymbol } from "./entries";
import { allLines } from "./lines";
import { alistHeader, Numbers, readAlist, readMatrixMarket } from "./read-sparse";
import { type ReadOptions, TableReader } from "./table";
import { hasBinaryMinus, MINUS_NOTE, readSymbols, withoutErasures } from "./words";

function* valuesOf<T>(text: string, reader: TableReader<T>): Generator<T> {
  for (const line of allLines(text)) yield* reader.push(line);
  yield* reader.end();
}

/** Goes through the text twice, since many short vectors would take far more memory than their matrix. */
function readRows(
  field: Field,
  text: string,
  width: number | undefined,
  options: ReadOptions,
): Matrix {
  let [rowCount, columnCount, hasMinus] = [0, width, false];
  const measure = (row: string): string => {
    if (width !== undefined && rowCount === 0) readSymbols(field, row, width);
    return row;
  };
  for (const row of valuesOf(text, new TableReader({ field, width }, measure, options))) {
    columnCount ??= forEachSymbol(field, row, () => {});
    hasMinus ||= hasBinaryMinus(field, row);
    rowCount++;
  }
  if (hasMinus) options.onNote?.(MINUS_NOTE);
  const read = (row: string): Vector =>
    withoutErasures(readSymbols(field, row, columnCount ?? 0), "matrix");
  const rows = (): Iterable<Vector> =>
    valuesOf(text, new TableReader({ field, width }, read, { header: options.header }));
  return Matrix.fromRows({ field, rowCount, columnCount: columnCount ?? 0, rows });
}

/**
 * Reads rows, CSV, JSON, Matrix Market or alist, and what Sage, GAP, Magma, MATLAB, NumPy, galois and
 * pandas print. `columnCount`, where it is known, settles whether a first column numbers the rows.
 * @example
 * import { GF } from "@mc/field";
 * import { parseMatrix } from "@mc/linear";
 * parseMatrix(GF(3), "G = [1 -1; 0 1]").toArray(); // => [[1, 2], [0, 1]]
 */
export function parseMatrix(
  field: Field,
  text: string,
  options: ReadOptions & { readonly columnCount?: number } = {},
): Matrix {
  requireField(field);
  requireText("text", text);
  requireInputSize("a matrix file", text.length);
  const { columnCount } = requireOptions(options, ["header", "onNote", "columnCount"]);
  if (columnCount !== undefined) requireInteger("columnCount", columnCount, 0);
  const numbers = new Numbers(field, text);
  const start = text
    .replace(/#[^\r\n]*/g, "")
    .trimStart()
    .slice(0, 200);
  if (/^%%matrixmarket/i.test(start)) {
    // Our comment on an extension field says what the integers mean.
    requireNamedField(field, text.slice(0, 400).match(/^% over GF.*a root of.*/m)?.[0] ?? "");
    return numbers.read(() => readMatrixMarket(numbers, start));
  }
  const header = alistHeader(field, text);
  return header
    ? numbers.read(() => readAlist(numbers, header === 3))
    : readRows(field, text, columnCount, options);
}
