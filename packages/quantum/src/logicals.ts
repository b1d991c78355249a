/** Logical operators, by elimination. */
import { Matrix } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { strideOf } from "@mc/field/internal/packing";
import type { SparseMatrix } from "@mc/linear/internal/structure";
import type { PauliType } from "./blueprint";

/** The checks of one type, and the operators of the other type that they do not see. */
export interface Side {
  readonly checks: Matrix;
  readonly kernel: Matrix;
}

export function sideOf(sparse: SparseMatrix): Side {
  const { field, rowCount, columnCount: n } = sparse;
  requireMemory(
    "the elimination on the checks",
    2 * Math.max(n, rowCount) * strideOf(field, n),
    "use a smaller code",
  );
  const checks = sparse.toMatrix().echelonForm();
  return { checks, kernel: checks.kernel() };
}

/** A basis of the kernel modulo the stabilizers: the rows of its echelon form that lead where no stabilizer does. */
function cosetsOf(kernel: Matrix, stabilizers: Matrix): Matrix {
  const [form, taken] = [kernel.echelonForm(), new Set(stabilizers.pivots())];
  const rows = form.pivots().flatMap((pivot, i) => (taken.has(pivot) ? [] : [form.row(i)]));
  return Matrix.from(form.field, rows, form.columnCount);
}

/** With L_X·L_Zᵀ = I. */
export function pairedLogicals(x: Side, z: Side): Record<PauliType, Matrix> {
  const [X, Z] = [cosetsOf(z.kernel, x.checks), cosetsOf(x.kernel, z.checks)];
  const k = X.rowCount;
  const solved = Z.mul(X.transpose()).augment(Matrix.identity(X.field, k)).echelonForm();
  return { X, Z: solved.selectColumns(range(k).map((j) => k + j)).mul(Z) };
}
