/** Decodes a product code to half the product of its factors' distances: the rows first, and the columns with the trust that those leave. */

import { Vector } from "@mc/field";
import type { Decoder, LinearCode } from "@mc/linear";
import { BoundedDecoder, type Offer } from "@mc/linear/internal/decoding";
import type { Structured } from "@mc/linear/internal/structure";
import { type Guess, hardGuess, lineOf, nearestBy } from "./generalized";

function decodeProduct(decoders: readonly Decoder[], guess: Guess): ArrayLike<number> | undefined {
  const last = decoders[decoders.length - 1];
  if (decoders.length === 1) return nearestBy(last, guess)?.symbols;
  const [size, width] = [guess.symbols.length, last.code.length];
  const rows = {
    symbols: new Int32Array(size),
    trust: new Int32Array(size),
    scale: guess.scale * last.designedDistance,
  };
  for (let start = 0; start < size; start += width) {
    const found = nearestBy(last, lineOf(guess, start, 1, width));
    if (!found) continue;
    rows.symbols.set(found.symbols, start);
    rows.trust.fill(rows.scale - found.cost, start, start + width);
  }
  for (let j = 0; j < width; j++) {
    const column = decodeProduct(decoders.slice(0, -1), lineOf(rows, j, width, size / width));
    if (!column) return undefined;
    for (let i = 0; i < column.length; i++) rows.symbols[i * width + j] = column[i];
  }
  return rows.symbols;
}

class ProductDecoder<Code extends Structured> extends BoundedDecoder<Code> {
  readonly #decoders: readonly Decoder[];

  constructor(code: Code, distance: number, decoders: readonly Decoder[]) {
    super("product", code, distance);
    this.#decoders = decoders;
  }

  protected search(word: Vector, erasures: readonly number[]): Vector | undefined {
    const found = decodeProduct(
      this.#decoders,
      hardGuess(Int32Array.from(word.toArray()), erasures),
    );
    return found && Vector.from(word.field, found);
  }
}

export function productOffer<Code extends Structured>(
  code: Code,
  factors: readonly LinearCode[],
): Offer<Code> {
  const decoders = factors.map((factor) => factor.decoder());
  const distance = decoders.reduce(
    (product, { designedDistance }) => product * designedDistance,
    1,
  );
  return { distance, create: () => new ProductDecoder(code, distance, decoders) };
}
