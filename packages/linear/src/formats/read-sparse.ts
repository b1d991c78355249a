/** Reading the formats that list a matrix by its non-zero entries: Matrix Market and alist. */
import { type Field, InputError, Matrix, type Vector } from "@mc/field";
import { requireMemory, show } from "@mc/field/internal/checks";
import {
  adoptVector,
  copyEntries,
  getEntry,
  newEntries,
  setEntry,
  strideOf,
} from "@mc/field/internal/packing";
import { parseSymbol } from "./entries";
import { type Line, linesOf } from "./lines";

/** Collects entries in any order. */
class Entries {
  readonly #entries: Uint8Array | Uint32Array;

  constructor(
    readonly field: Field,
    readonly rowCount: number,
    readonly columnCount: number,
  ) {
    requireMemory(
      `a ${rowCount} × ${columnCount} matrix`,
      2 * rowCount * strideOf(field, Math.max(1, columnCount)),
      "use a smaller one",
    );
    this.#entries = newEntries(field, rowCount * columnCount);
  }

  /** Indices count from 1. Repeated entries add up. */
  add(row: number, column: number, value: number): void {
    const { field, rowCount, columnCount } = this;
    if (row < 1 || row > rowCount || column < 1 || column > columnCount) {
      throw new InputError(
        `the entry (${row}, ${column}) lies outside the ${rowCount} × ${columnCount} matrix, whose indices count from 1`,
      );
    }
    const i = (row - 1) * columnCount + column - 1;
    setEntry(field, this.#entries, i, field.add(getEntry(field, this.#entries, i), value));
  }

  *rows(): Generator<Vector> {
    for (let i = 0; i < this.rowCount; i++) {
      const row = newEntries(this.field, this.columnCount);
      copyEntries(this.field, row, 0, this.#entries, i * this.columnCount, this.columnCount);
      yield adoptVector(this.field, this.columnCount, row);
    }
  }
}

/** The numbers of a file, one at a time, with the line of the last one for messages. */
export class Numbers {
  #line = 1;
  #next?: string;
  readonly #tokens: Iterator<string>;

  constructor(
    readonly field: Field,
    text: string,
  ) {
    this.#tokens = this.#split(text);
  }

  *#split(text: string): Generator<string> {
    for (const line of linesOf(text)) {
      this.#line = line.number;
      for (const [token] of line.text.matchAll(/[^\s,;]+/g)) yield token.replace("−", "-");
    }
  }

  peek(): string | undefined {
    this.#next ??= this.#tokens.next().value;
    return this.#next;
  }

  #take(expected: string, parse: (token: string) => number | undefined): number {
    const token = this.peek();
    const value = token === undefined ? undefined : parse(token);
    if (value === undefined)
      throw new InputError(
        `expected ${expected}, got ${token === undefined ? "the end of the file" : show(token)}`,
      );
    this.#next = undefined;
    return value;
  }

  count(): number {
    return this.#take("a whole number", (token) =>
      /^\d{1,15}$/.test(token) ? Number(token) : undefined,
    );
  }

  symbol(): number {
    return this.#take(`an element of ${this.field}`, (token) => parseSymbol(this.field, token));
  }

  /** Runs a reader over the whole file. */
  read(reader: () => Matrix): Matrix {
    try {
      const matrix = reader();
      if (this.peek() !== undefined)
        throw new InputError("there are more entries than the header announces");
      return matrix;
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`line ${this.#line}: ${error.message}`)
        : error;
    }
  }
}

export function readMatrixMarket(numbers: Numbers, banner: string): Matrix {
  const { field } = numbers;
  const header =
    /^%%matrixmarket\s+matrix\s+(coordinate|array)\s+(integer|unsigned-integer|real|pattern)\s+(general|symmetric|skew-symmetric)/;
  const [, layout, type, symmetry] = banner.toLowerCase().match(header) ?? [];
  if (!layout)
    throw new InputError(
      "expected a Matrix Market matrix of integers, in coordinate or array layout",
    );
  const grid = new Entries(field, numbers.count(), numbers.count());
  const add = (i: number, j: number): void => {
    const value = type === "pattern" ? 1 : numbers.symbol();
    grid.add(i, j, value);
    if (symmetry !== "general" && i !== j)
      grid.add(j, i, symmetry === "symmetric" ? value : field.neg(value));
  };
  if (layout === "coordinate")
    for (let left = numbers.count(); left > 0; left--) add(numbers.count(), numbers.count());
  else if (type === "pattern") throw new InputError("a pattern matrix needs the coordinate layout");
  else {
    for (let j = 1; j <= grid.columnCount && grid.rowCount > 0; j++) {
      for (
        let i = symmetry === "general" ? 1 : symmetry === "symmetric" ? j : j + 1;
        i <= grid.rowCount;
        i++
      )
        add(i, j);
    }
  }
  return Matrix.fromRows(grid);
}

/** MacKay's format lists the matrix twice, by columns and by rows. Padding with zeros is optional. */
export function readAlist(numbers: Numbers, valued: boolean): Matrix {
  const { field } = numbers;
  const [columnCount, rowCount] = [numbers.count(), numbers.count()];
  const order = valued ? numbers.count() : field.order;
  if (order !== field.order)
    throw new InputError(`the file is over GF(${order}), and the code over ${field}`);
  const grids = [
    new Entries(field, rowCount, columnCount),
    new Entries(field, rowCount, columnCount),
  ];
  // The greatest weights are of no use here.
  numbers.count();
  numbers.count();
  const weights = [columnCount, rowCount].map((count) => {
    const list: number[] = [];
    while (list.length < count) list.push(numbers.count());
    return list;
  });
  for (const [side, grid] of grids.entries()) {
    for (const [line, weight] of weights[side].entries()) {
      for (let i = 0; i < weight; i++) {
        const [other, value] = [numbers.count(), valued ? numbers.symbol() : 1];
        grid.add(side === 0 ? other : line + 1, side === 0 ? line + 1 : other, value);
      }
      while (numbers.peek() === "0") numbers.count();
    }
  }
  const [byColumns, byRows] = grids.map((grid) => Matrix.fromRows(grid));
  if (!byColumns.equals(byRows))
    throw new InputError("the lists of the columns and of the rows describe different matrices");
  return byRows;
}

/** An alist file starts with two or three sizes, then two, and its next lines are as long as those sizes say. */
export function alistHeader(field: Field, text: string): number | undefined {
  const [first, second, third, fourth] = linesOf(text);
  const numbersOf = (line?: Line): string[] =>
    line && /^[\d\s]+$/.test(line.text) ? line.text.split(/\s+/, 2 ** 24 + 1) : [];
  const sizes = numbersOf(first).map(Number);
  if (sizes.length < 2 || sizes.length > 3 || numbersOf(second).length !== 2) return undefined;
  // Two columns of small numbers can look like a header, and are far likelier to be rows.
  if (sizes.length === 2 && (sizes[0] === 0 || (sizes[0] === 2 && field.order > 2)))
    return undefined;
  const matches =
    numbersOf(third).length === sizes[0] &&
    (sizes[1] === 0 || numbersOf(fourth).length === sizes[1]);
  return matches ? sizes.length : undefined;
}
