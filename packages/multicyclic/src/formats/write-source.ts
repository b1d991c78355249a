/** A matrix as source text for LaTeX, Sage, GAP and Magma. Each defines `M`, with `a` for the field's generator. */
import { GF, type MatrixRows } from "@mc/field";

/** The rows as text, with `between` after all but the last. */
export function* joinRows(
  matrix: MatrixRows,
  render: (entries: number[]) => string,
  between: string,
): Generator<string> {
  let left = matrix.rowCount;
  for (const row of matrix.rows()) yield `${render(row.toArray())}${--left > 0 ? between : ""}\n`;
}

function listed({ field }: MatrixRows, entries: number[]): string {
  return (field.degree === 1 ? entries : entries.map((x) => field.format(x))).join(", ");
}

export function* latex(matrix: MatrixRows): Generator<string> {
  const entry = (x: number): string =>
    matrix.field
      .format(x)
      .replace(/\^(\d+)/g, "^{$1}")
      .replaceAll("*", "");
  // Unlike pmatrix, array takes any number of columns and needs no package.
  yield `\\left(\\begin{array}{${"c".repeat(Math.max(1, matrix.columnCount))}}\n`;
  yield* joinRows(matrix, (entries) => entries.map(entry).join(" & "), " \\\\");
  yield "\\end{array}\\right)\n";
}

export function* sage(matrix: MatrixRows): Generator<string> {
  const { field, rowCount, columnCount } = matrix;
  yield field.degree === 1
    ? `F = GF(${field.order})\n`
    : `F = GF(${field.order}, "a", modulus=[${field.modulus.join(", ")}])\na = F.gen()\n`;
  yield `M = matrix(F, ${rowCount}, ${columnCount}, [\n`;
  // With **, the file is right both with and without Sage's preparser.
  yield* joinRows(matrix, (entries) => `  [${listed(matrix, entries).replaceAll("^", "**")}]`, ",");
  yield "])\n";
}

export function* gap(matrix: MatrixRows): Generator<string> {
  const { field } = matrix;
  const prime = `GF(${field.characteristic})`;
  const root = `RootsOfUPol(F, UnivariatePolynomial(${prime}, [${field.modulus.join(", ")}] * One(${prime})))[1]`;
  yield `F := GF(${field.order});;\n`;
  if (field.degree > 1) yield `a := ${field === GF(field.order) ? `Z(${field.order})` : root};;\n`;
  yield "M := [\n";
  yield* joinRows(matrix, (entries) => `  [${listed(matrix, entries)}]`, ",");
  yield "] * One(F);;\n";
}

export function* magma(matrix: MatrixRows): Generator<string> {
  const { field, rowCount, columnCount } = matrix;
  const prime = `GF(${field.characteristic})`;
  yield field.degree === 1
    ? `F := ${prime};\n`
    : `F<a> := ext<${prime} | Polynomial(${prime}, [${field.modulus.join(", ")}])>;\n`;
  yield `M := Matrix(F, ${rowCount}, ${columnCount}, [F |\n`;
  yield* joinRows(matrix, (entries) => `  ${listed(matrix, entries)}`, ",");
  yield "]);\n";
}
