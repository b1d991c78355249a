/** Weight distributions of transitive codes, and the MacWilliams transform. */
import { LIMITS, LimitError, type Matrix, McError } from "@mc/field";
import {
  entriesOf,
  formatCount,
  range,
  requireFlag,
  requireOptions,
  requireWithin,
  strideOf,
} from "@mc/field/internal";
import type { StopSignal } from "../job";
import { kernel } from "../kernel";
import type { Shape } from "./plan";

/** The number of codewords of each weight that occurs, by ascending weight. */
export type WeightDistribution = ReadonlyMap<number, bigint>;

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

/**
 * Counts only the words whose first entry is 1. By translation and scaling, they are a part
 * w/(n·(q − 1)) of those of weight w. The matrix is in reduced echelon form.
 */
export function countWeights(
  matrix: Matrix,
  { onProgress, signal }: WeightOptions = {},
): WeightDistribution {
  const { field, rowCount: k, columnCount: n } = matrix;
  const p = field.characteristic;
  const stride = strideOf(field, n);
  const tallies = new Float64Array(n + 1);
  if (k === 0) return new Map([[0, 1n]]);
  kernel.run(field, (w) => {
    const spanning = [...matrix.rows()]
      .slice(1)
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
      w.put(entriesOf(matrix.row(0)), stride),
      w.allocate(4 * spanning.length + 4),
      w.allocate(16 * (n + 1)),
    ];
    const total = p ** (spanning.length - tabled);
    for (let done = 0; done < total; ) {
      if (signal?.aborted) throw signal.reason ?? new McError("the count was aborted");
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
      onProgress?.({ fraction: done / total });
    }
  });
  const distribution = new Map([[0, 1n]]);
  for (const [weight, tally] of tallies.entries()) {
    if (tally > 0)
      distribution.set(
        weight,
        (BigInt(tally) * BigInt(n) * BigInt(field.order - 1)) / BigInt(weight),
      );
  }
  return distribution;
}

/** The [weight, count] pairs of the dual code, ascending, by the recurrence of the Krawtchouk polynomials. */
export function* macWilliams(
  distribution: WeightDistribution,
  order: number,
  length: number,
): Generator<[number, bigint]> {
  const [q, n] = [BigInt(order), BigInt(length)];
  const size = [...distribution.values()].reduce((sum, count) => sum + count);
  const columns = [...distribution].map(([weight, count]) => ({
    x: BigInt(weight),
    previous: 0n,
    value: count,
  }));
  for (let j = 0n; j <= n; j++) {
    const count = columns.reduce((sum, { value }) => sum + value, 0n) / size;
    if (count > 0n) yield [Number(j), count];
    for (const column of columns) {
      const { x, previous, value } = column;
      column.value =
        (((q - 1n) * (n - j) + j - q * x) * value - (q - 1n) * (n - j + 1n) * previous) / (j + 1n);
      column.previous = value;
    }
  }
}

/** Refuses a distribution whose counts alone would be too large to hold. */
export function requirePrintable({ field, length: n, dimension: k }: Shape): void {
  const digits = n * k * Math.log10(field.order);
  requireWithin(
    "the number of digits in the weight distribution",
    digits,
    4 * LIMITS.inputSize,
    "ask for that of the dual",
  );
}
