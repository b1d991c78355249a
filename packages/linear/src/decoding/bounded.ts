/** Decoders that find the one codeword within their radius, or fail. */

import type { Vector } from "@mc/field";
import type { Structured } from "../structure/structure";
import { indicator } from "../structure/words";
import { CheckedDecoder, errorCount } from "./checked";

export abstract class BoundedDecoder<Code extends Structured> extends CheckedDecoder<Code> {
  /** A candidate, given that at most `most` ≥ 1 errors lie outside the erasures. */
  protected abstract search(
    word: Vector,
    erasures: readonly number[],
    most: number,
  ): Vector | undefined;

  protected correct(word: Vector, erasures: readonly number[]): Vector | undefined {
    const most = (this.designedDistance - 1 - erasures.length) >> 1;
    const candidate =
      most === 0 ? this.erasureSolver.fill(word, erasures) : this.search(word, erasures, most);
    return candidate && errorCount(word, candidate, erasures) <= most ? candidate : undefined;
  }

  /** For binary codes: filled with zeros or else with ones, at most half of the erasures are errors. */
  protected byFilling(word: Vector, erasures: readonly number[], most: number): Vector | undefined {
    const ones = indicator(word.field, word.length, erasures);
    for (const filled of [word, word.add(ones)]) {
      const candidate = this.search(filled, [], most + (erasures.length >> 1));
      if (candidate && errorCount(word, candidate, erasures) <= most) return candidate;
    }
    return undefined;
  }
}
