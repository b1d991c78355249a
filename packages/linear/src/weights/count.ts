/** Counting the words of a code by weight. */

import { LimitError, type Matrix, McError } from "@mc/field";
import { formatCount, requireFlag, requireOptions } from "@mc/field/internal/checks";
import { exactQuotient, range } from "@mc/field/internal/integers";
import { entriesOf, strideOf } from "@mc/field/internal/packing";
import type { StopSignal } from "../jobs/job";
import { kernel } from "../kernel";
import { type MatrixKind, matrixOf, type Shape } from "../structure/encoder";
import { STRUCTURE, type Structured } from "../structure/structure";
import { isTransitive } from "../structure/symmetry";
import { macWilliams, requirePrintable, type WeightDistribution } from "./macwilliams";

export interface WeightOptions {
  /** Starts a job that would otherwise be refused as too long. */
  readonly force?: boolean;
  /** Gets the part of the work that is done, from 0 to 1. */
  readonly onProgress?: (progress: { readonly fraction: number }) => void;
  /** Checked between steps, so it can be aborted from `onProgress`. A partial count means nothing, so its reason is thrown. */
  readonly signal?: StopSignal;
}

export function requireWeightOptions(options: WeightOptions): void {
  requireFlag("force", requireOptions(options, ["force", "signal", "onProgress"]).force ?? false);
}

/** 128-bit comparisons that are made without being forced: about a minute. */
const MOST_STEPS = 2 ** 36;
const STEPS_PER_CALL = 2 ** 25;

/** Refuses to count a code with so many words. */
export function requireCountable(
  { field, length: n, dimension: k }: Shape,
  { force }: WeightOptions,
): void {
  const words = field.order ** (k - 1);
  // A large prime field has no table, and pays for an addition with each word.
  const steps = ((words * strideOf(field, n)) / 16) * (field.characteristic > 1024 ? 8 : 1);
  if (steps <= MOST_STEPS || (force && words < 2 ** 53)) return;
  const size = `${field.order}^${k - 1} = ${formatCount(words)} words of length ${n}`;
  throw new LimitError(
    `the weight distribution needs ${size}, which is out of reach${words < 2 ** 53 ? "; force it to run anyway" : ""}`,
  );
}

/** How many words of each weight lie in row `first` plus the span of the rows after it. `onStep` gets the words done. */
function countCoset(matrix: Matrix, first: number, onStep: (words: number) => void): Float64Array {
  const { field, columnCount: n } = matrix;
  const p = field.characteristic;
  const stride = strideOf(field, n);
  const tallies = new Float64Array(n + 1);
  kernel.run(field, (w) => {
    const spanning = [...matrix.rows()]
      .slice(first + 1)
      .flatMap((row) => range(field.degree).map((i) => row.scale(p ** i)));
    const rows = w.allocate((spanning.length + 1) * stride);
    for (const [i, row] of spanning.entries()) w.write(rows + i * stride, entriesOf(row));
    let tabled = 0;
    while (tabled < spanning.length && p ** (tabled + 1) <= Math.min(1024, 2 ** 18 / stride))
      tabled++;
    const entries = p ** tabled;
    const table = w.allocate(entries * stride);
    for (let i = 1, digit = 0; i < entries; i++) {
      if (i === p ** (digit + 1)) digit++;
      w.call.copyRow(table + i * stride, table + (i - p ** digit) * stride, stride);
      w.call.addScaled(table + i * stride, rows + digit * stride, 1, stride);
    }
    const [word, digits, counts] = [
      w.put(entriesOf(matrix.row(first)), stride),
      w.allocate(4 * spanning.length + 4),
      w.allocate(16 * (n + 1)),
    ];
    const total = p ** (spanning.length - tabled);
    for (let done = 0; done < total; ) {
      const steps = Math.min(
        total - done,
        Math.ceil((16 * STEPS_PER_CALL) / (entries * stride + 128)),
      );
      w.call.countWeights(
        word,
        rows + tabled * stride,
        digits,
        steps,
        table,
        entries,
        stride,
        counts,
      );
      const counters = w.words.subarray(counts / 4, counts / 4 + 4 * (n + 1));
      for (let i = 0; i < counters.length; i++) tallies[i >> 2] += counters[i];
      counters.fill(0);
      done += steps;
      onStep(steps * entries);
    }
  });
  return tallies;
}

/**
 * Counts the words whose first non-zero entry is 1. Under a transitive group it counts only those
 * with that entry at position 0, a part w/n of weight w. The matrix is in reduced echelon form.
 */
export function countWeights(
  matrix: Matrix,
  transitive: boolean,
  { onProgress, signal }: WeightOptions = {},
): WeightDistribution {
  const { field, rowCount: k, columnCount: n } = matrix;
  const cosets = range(transitive ? Math.min(1, k) : k);
  const total = cosets.reduce((sum, first) => sum + field.order ** (k - 1 - first), 0);
  let done = 0;
  const requireGoing = (): void => {
    if (signal?.aborted && done < total)
      throw signal.reason ?? new McError("the count was aborted");
  };
  const tallies = new Float64Array(n + 1);
  requireGoing();
  for (const first of cosets) {
    const counts = countCoset(matrix, first, (words) => {
      done += words;
      onProgress?.({ fraction: done / total });
      requireGoing();
    });
    for (let weight = 0; weight <= n; weight++) tallies[weight] += counts[weight];
  }
  const distribution = new Map([[0, 1n]]);
  for (const [weight, tally] of tallies.entries()) {
    if (tally === 0) continue;
    const count = BigInt(tally) * BigInt(field.order - 1);
    distribution.set(weight, transitive ? exactQuotient(count * BigInt(n), BigInt(weight)) : count);
  }
  return distribution;
}

/** By counting the smaller of the code and its dual, which has the same orbits. */
export function weightsOf(code: Structured, options: WeightOptions): WeightDistribution {
  const { field, length: n, dimension: k } = code;
  const { encoder, symmetry } = code[STRUCTURE];
  const count = (kind: MatrixKind): WeightDistribution =>
    countWeights(matrixOf(encoder, kind, "rref"), isTransitive(symmetry, n), options);
  requireCountable({ field, length: n, dimension: Math.min(k, n - k) }, options);
  if (2 * k <= n) return count("generator");
  requirePrintable(code);
  return new Map(macWilliams(count("parity"), field.order, n));
}
