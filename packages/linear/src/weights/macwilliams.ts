/** The weights of the dual code. */

import { LIMITS } from "@mc/field";
import { requireWithin } from "@mc/field/internal/checks";
import { exactQuotient } from "@mc/field/internal/integers";
import type { Shape } from "../structure/encoder";

/** The number of codewords of each weight that occurs, by ascending weight. */
export type WeightDistribution = ReadonlyMap<number, bigint>;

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
    const count = exactQuotient(
      columns.reduce((sum, { value }) => sum + value, 0n),
      size,
    );
    if (count > 0n) yield [Number(j), count];
    for (const column of columns) {
      const { x, previous, value } = column;
      column.value = exactQuotient(
        ((q - 1n) * (n - j) + j - q * x) * value - (q - 1n) * (n - j + 1n) * previous,
        j + 1n,
      );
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
