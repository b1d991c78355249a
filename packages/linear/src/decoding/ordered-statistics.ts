/** Ordered-statistics decoding (Fossorier and Lin): re-encode the most reliable information set, with a few flips. */

import type { Matrix, Vector } from "@mc/field";
import { requireWithin } from "@mc/field/internal/checks";
import { binomial, range } from "@mc/field/internal/integers";
import { buildVector, entriesOf } from "@mc/field/internal/packing";
import { matrixOf } from "../structure/encoder";
import type { Structured } from "../structure/structure";
import { CheckedDecoder } from "./checked";

const MOST_PATTERNS = 2 ** 26;

export class OrderedStatisticsDecoder<Code extends Structured> extends CheckedDecoder<Code> {
  override readonly isSoft = true;
  readonly #order: number;
  readonly #generator: Matrix;

  /** The code is binary, with distance at least `distance`. On hard input, `order` errors are sure to be found. */
  constructor(code: Code, distance: number, order: number) {
    super("osd", code, Math.min(distance, 2 * order + 2));
    const patterns = binomial(code.dimension, Math.min(order, code.dimension >> 1));
    requireWithin(
      "the number of flip patterns for each word",
      patterns,
      MOST_PATTERNS,
      "use a lower order",
    );
    this.#order = order;
    this.#generator = matrixOf(this.encoder, "generator", "shifts");
  }

  protected correct(word: Vector, erasures: readonly number[]): Vector {
    const ratios = word.toArray().map((bit) => 1 - 2 * bit);
    for (const position of erasures) ratios[position] = 0;
    return this.correctSoft(ratios);
  }

  protected override correctSoft(ratios: ArrayLike<number>): Vector {
    const { field, length: n } = this.code;
    const order = range(n).sort((a, b) => Math.abs(ratios[b]) - Math.abs(ratios[a]));
    const costs = Float64Array.from(order, (position) => Math.abs(ratios[position]));
    const matrix = this.#generator.selectColumns(order).echelonForm();
    const pivots = matrix.pivots();
    const rows = Array.from(matrix.rows(), entriesOf);
    // Level i holds where the candidate with i flips differs from the signs.
    const size = Math.ceil(n / 32);
    const levels = range(Math.min(this.#order, rows.length) + 1).map(() => new Uint32Array(size));
    for (const [i, position] of order.entries())
      if (ratios[position] < 0) levels[0][i >>> 5] |= 1 << i;
    for (const [i, pivot] of pivots.entries())
      if (ratios[order[pivot]] < 0) for (let w = 0; w < size; w++) levels[0][w] ^= rows[i][w];

    let [best, least] = [levels[0], Infinity];
    const visit = (depth: number, below: number, flipped: number): void => {
      const difference = levels[depth];
      let cost = 0;
      for (let w = 0; w < size && cost < least; w++) {
        for (let bits = difference[w] | 0; bits !== 0; bits &= bits - 1)
          cost += costs[w * 32 + 31 - Math.clz32(bits & -bits)];
      }
      if (cost < least) [best, least] = [difference.slice(), cost];
      // The cheapest flips come first, so once they alone cost too much, so do all the rest.
      for (
        let i = below - 1;
        depth + 1 < levels.length && i >= 0 && flipped + costs[pivots[i]] < least;
        i--
      ) {
        for (let w = 0; w < size; w++) levels[depth + 1][w] = difference[w] ^ rows[i][w];
        visit(depth + 1, i, flipped + costs[pivots[i]]);
      }
    };
    visit(0, rows.length, 0);
    return buildVector(field, n, (set) => {
      for (const [i, position] of order.entries())
        set(position, ((best[i >>> 5] >>> i) & 1) ^ Number(ratios[position] < 0));
    });
  }
}
