/** Reading a matrix from text. The format is told from the contents. */
import { type Field, InputError, Matrix, type Vector } from "@mc/field";
import { requireField, requireInputSize, requireText } from "@mc/field/internal";
import { alistHeader, Numbers, readAlist, readMatrixMarket } from "./read-sparse";
import { forEachSymbol, type Line, linesOf, located, parseWord } from "./words";

/** Rows as words, where `rows` can be gone through twice: once to count them. */
function readRows(field: Field, unit: string, rows: () => Iterable<Line>): Matrix {
  let [rowCount, columnCount] = [0, 0];
  for (const { text } of rows())
    if (rowCount++ === 0) columnCount = forEachSymbol(field, text, () => {});
  function* vectors(): Generator<Vector> {
    for (const { number, text } of rows()) {
      const { word, erasures } = located(`${unit} ${number}`, () =>
        parseWord(field, text, columnCount),
      );
      if (erasures.length > 0)
        throw new InputError(
          `${unit} ${number}: position ${erasures[0]}: a matrix has no erasures`,
        );
      yield word;
    }
  }
  return Matrix.fromRows({ field, rowCount, columnCount, rows: vectors });
}

/** JSON, and the like from GAP, Sage and NumPy: lists within a list, with line breaks anywhere. */
function* nestedRows(text: string): Generator<Line> {
  const inner = text.slice(text.indexOf("[") + 1);
  const pattern = /[\s,;]*(?:\[([^[\]]*)\]|\]\s*;*\s*$)/y;
  for (let number = 1; ; number++) {
    const match = pattern.exec(inner);
    if (!match)
      throw new InputError(
        `row ${number}: expected a row in brackets, or the closing bracket and the end of the file`,
      );
    if (match[1] === undefined) return;
    yield { number, text: match[1] };
  }
}

/**
 * Reads rows, CSV, JSON, Matrix Market or alist.
 * @example
 * import { GF } from "@mc/field";
 * import { parseMatrix } from "@mc/multicyclic";
 * parseMatrix(GF(3), "1; -1\n0; 1").toArray(); // => [[1, 2], [0, 1]]
 */
export function parseMatrix(field: Field, text: string): Matrix {
  requireField(field);
  requireText("text", text);
  requireInputSize("a matrix file", text.length);
  const numbers = new Numbers(field, text);
  const bare = text.replace(/#[^\r\n]*/g, "").trim();
  if (/^%%matrixmarket/i.test(bare))
    return numbers.read(() => readMatrixMarket(numbers, bare.slice(0, 200)));
  if (/^\[\s*[[\]]/.test(bare)) return readRows(field, "row", () => nestedRows(bare));
  const header = alistHeader(field, text);
  return header
    ? numbers.read(() => readAlist(numbers, header === 3))
    : readRows(field, "line", () => linesOf(text));
}
