/** What the Tanner graph of two sets of checks shows. */

import { range } from "@mc/field/internal/integers";
import {
  listAt,
  NO_SYMMETRY,
  type SparseMatrix,
  type Symmetry,
} from "@mc/linear/internal/structure";
import { Grid } from "@mc/ring/internal/grid";
import { translations } from "./blueprint";

/** The first X check and Z check that share an odd number of qubits. */
export function firstClash(x: SparseMatrix, z: SparseMatrix): [number, number] | undefined {
  const [rows, columns, parities] = [x.byRow(), z.byColumn(), new Uint8Array(z.rowCount)];
  for (let i = 0; i < x.rowCount; i++) {
    const lists = Array.from(listAt(rows, i), (qubit) => listAt(columns, qubit));
    for (const list of lists) for (const j of list) parities[j] ^= 1;
    if (lists.some((list) => list.some((j) => parities[j]))) return [i, parities.indexOf(1)];
  }
  return undefined;
}

/** The number of sets of qubits that no check joins. */
export function componentsOf(x: SparseMatrix, z: SparseMatrix): number {
  const parents = new Int32Array(x.columnCount).map((_, j) => j);
  function rootOf(j: number): number {
    for (; parents[j] !== j; j = parents[j]) parents[j] = parents[parents[j]];
    return j;
  }
  for (const checks of [x, z]) {
    for (let i = 0; i < checks.rowCount; i++) {
      const qubits = listAt(checks.byRow(), i);
      for (const j of qubits) parents[rootOf(j)] = rootOf(qubits[0]);
    }
  }
  return parents.reduce((count, parent, j) => count + Number(parent === j), 0);
}

/**
 * The largest group of the form Z_l × Z_m that keeps both sets of checks, where the qubits come in blocks of l·m
 * as those of a bicycle code do. Files of checks seldom say so, and the search for the distance gains much by it.
 */
export function visibleSymmetry(x: SparseMatrix, z: SparseMatrix): Symmetry {
  const n = x.columnCount;
  const sets = [x, z].map((checks) => range(checks.rowCount).map((i) => checks.supportAt(i)));
  const known = sets.map((rows) => new Set(rows.map(String)));
  /** Whether the checks are kept by a rotation by `step` within each run of `period` qubits. */
  const keeps = (step: number, period: number): boolean =>
    sets.every((rows, i) =>
      rows.every((row) =>
        known[i].has(
          `${row.map((j) => j - (j % period) + ((j + step) % period)).sort((a, b) => a - b)}`,
        ),
      ),
    );
  const divisors = range(n + 1).filter((d) => n % d === 0);
  const inner = divisors.filter((m) => m === 1 || keeps(1, m));
  for (const order of divisors.toReversed().slice(0, -1)) {
    const m = inner.find((period) => order % period === 0 && keeps(period, order));
    if (m === undefined) continue;
    const grid = new Grid([order / m, m]);
    return translations(order, n / order, (g, h) => grid.add(g, h));
  }
  return NO_SYMMETRY;
}
