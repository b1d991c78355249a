/**
 * Andries Brouwer's bounds on the best distance of a linear code, as GUAVA evaluates them. The table is loaded on first use.
 * From one length to the next a bound grows by 0 or 1, so each takes a bit: see `scripts/pack-best-known.mjs`.
 */
import type { Field } from "@mc/field";
import { requireField, requireInteger } from "@mc/field/internal/checks";

export interface BestKnown {
  /** Some code of this length and dimension had this distance at the `date`. */
  readonly lower: number;
  /** None can have more. */
  readonly upper: number;
  /** Of the table, as year-month-day. Better codes have been found since. */
  readonly date: string;
  readonly source: string;
}

const LONGEST: Readonly<Record<number, number>> = { 2: 256, 3: 243, 4: 256 };

/** Bit n(n − 1)/2 + k − 1 is what the bound gains from length n − 1 to n. */
function boundAt(packed: string, length: number, dimension: number): number {
  const bytes = atob(packed);
  let bound = 0;
  for (let n = dimension; n <= length; n++) {
    const bit = (n * (n - 1)) / 2 + dimension - 1;
    bound += (bytes.charCodeAt(bit >> 3) >> (bit & 7)) & 1;
  }
  return bound;
}

/**
 * The table's entry for a code, or for anything with its field, length and dimension. It covers q ≤ 4 up to length 256,
 * or 243 over GF(3). The table dates from 2006, so a code that passes it need not be a record.
 * @example
 * import { GF } from "@mc/field";
 * import { bestKnown } from "@mc/linear";
 * (await bestKnown({ field: GF(2), length: 102, dimension: 26 }))?.lower; // => 32
 */
export async function bestKnown(code: {
  readonly field: Field;
  readonly length: number;
  readonly dimension: number;
}): Promise<BestKnown | undefined> {
  requireField(code?.field);
  const [{ order }, n] = [code.field, requireInteger("length", code.length, 1)];
  const k = requireInteger("dimension", code.dimension, 0, n);
  if (k === 0 || n > (LONGEST[order] ?? 0)) return undefined;
  const { default: table } = await import("./best-known.json");
  const { lower, upper } = table.bounds[order - 2];
  return {
    lower: boundAt(lower, n, k),
    upper: boundAt(upper, n, k),
    date: table.date,
    source: table.source,
  };
}
