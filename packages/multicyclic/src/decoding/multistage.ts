/**
 * Decodes a repeated-root code level by level, up to half its Jennings bound.
 *
 * Along the highest digit, a word is Σ (y − 1)^t·w_t. Once the earlier terms are taken off, each line
 * has distance t + 1, and decoding it gives an entry of w_t, with a trust that keeps the cost of w_t
 * within that of the word. The same goes for w_t along the next digit, down to a level and its decoder.
 */

import { Vector } from "@mc/field";
import { lazy } from "@mc/field/internal/values";
import type { Decoder } from "@mc/linear";
import { BoundedDecoder, type Offer } from "@mc/linear/internal/decoding";
import type { Structured } from "@mc/linear/internal/structure";
import type { Filtered } from "../repeated/bound";
import type { Filtration } from "../repeated/filtration";
import { type Guess, hardGuess, lineOf, nearest, nearestBy } from "./generalized";
import { toMultiple } from "./repeated-zero";

/** The cells of the sum of the lifts so far. A split code needs none. */
interface Lifts {
  sum?: Vector;
}

class MultistageDecoder<Code extends Structured> extends BoundedDecoder<Code> {
  readonly #filtration: Filtration;
  readonly #decoders: readonly (() => Decoder)[];

  constructor(
    code: Code,
    distance: number,
    filtration: Filtration,
    decoders: readonly (() => Decoder)[],
  ) {
    super("multistage", code, distance);
    this.#filtration = filtration;
    this.#decoders = decoders;
  }

  protected search(word: Vector, erasures: readonly number[]): Vector | undefined {
    const [{ field }, { jennings }] = [word, this.#filtration];
    const [cells, scales] = [jennings.cells(), jennings.scales()];
    const symbols = new Int32Array(word.length);
    for (const i of word.support()) symbols[cells[i]] = field.mul(word.get(i), scales?.[i] ?? 1);
    const found = this.#decode(
      hardGuess(
        symbols,
        erasures.map((i) => cells[i]),
      ),
      0,
      {},
    );
    return (
      found &&
      Vector.from(
        field,
        cells.map((cell, i) => (scales ? field.div(found[cell], scales[i]) : found[cell])),
      )
    );
  }

  /** The true word for a guess, which spans the levels from `first` on. */
  #decode(guess: Guess, first: number, lifts: Lifts): ArrayLike<number> | undefined {
    const { jennings, levels } = this.#filtration;
    const { field: F } = this.code;
    const [p, { symbols, trust, scale }] = [F.characteristic, guess];
    if (symbols.length === jennings.inner.length) return this.#decodeLevel(guess, first, lifts);
    const lines = symbols.length / p;
    const span = lines / jennings.inner.length;
    const [word, rest] = [new Int32Array(symbols.length), { ...guess, symbols: symbols.slice() }];
    // Each line of the rest as last decoded, and its cost. That stands until a w_t contradicts it.
    const [clean, costs] = [symbols.slice(), new Float64Array(lines)];
    for (let i = 0; i < trust.length; i++) costs[i % lines] += scale - trust[i];
    // The coefficients of (y − 1)^t, and the binomials that read off the coefficient at it.
    const [power, binomials] = [new Int32Array(p).fill(1, 0, 1), new Int32Array(p).fill(1)];
    for (let t = 0; t < p; t++) {
      if (!lifts.sum && levels[first + (t + 1) * span - 1] === 0) costs.fill(Infinity);
      else {
        const next = {
          symbols: new Int32Array(lines),
          trust: new Int32Array(lines),
          scale: scale * (t + 1),
        };
        for (let i = 0; i < lines; i++) {
          if (costs[i] >= next.scale && t > 0) costs[i] = this.#decodeLine(rest, i, t, clean);
          next.trust[i] = Math.max(0, next.scale - costs[i]);
          for (let j = t; j < p; j++)
            next.symbols[i] = F.add(next.symbols[i], F.mul(binomials[j], clean[j * lines + i]));
        }
        const found = this.#decode(next, first + t * span, lifts);
        if (!found) return undefined;
        for (let i = 0; i < lines; i++) {
          if (found[i] !== next.symbols[i]) costs[i] = Infinity;
          for (let j = 0, at = i; j <= t && found[i] !== 0; j++, at += lines) {
            const term = F.mul(found[i], power[j]);
            word[at] = F.add(word[at], term);
            rest.symbols[at] = F.sub(rest.symbols[at], term);
            clean[at] = F.sub(clean[at], term);
          }
        }
      }
      for (let j = p - 1; j >= 0; j--) power[j] = F.sub(j > 0 ? power[j - 1] : 0, power[j]);
      for (let j = 0, sum = 0; j < p; j++) [binomials[j], sum] = [sum, F.add(sum, binomials[j])];
    }
    return word;
  }

  /** Writes line i into `clean`, and returns its cost. */
  #decodeLine(rest: Guess, i: number, t: number, clean: Int32Array): number {
    const { field } = this.code;
    const step = clean.length / field.characteristic;
    const line = lineOf(rest, i, step, field.characteristic);
    const found = nearest(line, t + 1, (erasures) => toMultiple(field, line.symbols, t, erasures));
    for (let j = 0; found && j < field.characteristic; j++) clean[j * step + i] = found.symbols[j];
    return found?.cost ?? Infinity;
  }

  #decodeLevel(guess: Guess, e: number, lifts: Lifts): ArrayLike<number> | undefined {
    const { ideals, levels, lift } = this.#filtration;
    const [{ field }, size, { dimension }] = [this.code, guess.symbols.length, ideals[levels[e]]];
    const decoded = (own: Guess): ArrayLike<number> | undefined =>
      dimension === size
        ? own.symbols
        : dimension === 0
          ? new Int32Array(size)
          : nearestBy(this.#decoders[levels[e]](), own)?.symbols;
    if (!lift) return decoded(guess);
    const known = lifts.sum?.slice(e * size, (e + 1) * size) ?? Vector.zero(field, size);
    const found = decoded({
      ...guess,
      symbols: guess.symbols.map((c, a) => field.sub(c, known.get(a))),
    });
    if (!found) return undefined;
    const c = Vector.from(field, found);
    if (!c.isZero()) lifts.sum = lifts.sum?.add(lift(e, c)) ?? lift(e, c);
    return known.add(c).toArray();
  }
}

export function multistageOffer<Code extends Structured>(
  code: Code,
  { filtration, codes, levels }: Filtered,
): Offer<Code> {
  const decoders = codes.map((level) => lazy(() => level.decoder()));
  const distance = levels.reduce(
    (least, { code: level, weight }) =>
      weight >= least
        ? least
        : Math.min(
            least,
            weight *
              (level.dimension < level.length
                ? decoders[codes.indexOf(level)]().designedDistance
                : 1),
          ),
    Infinity,
  );
  return {
    distance,
    isLoose: !filtration.isSplit,
    create: () => new MultistageDecoder(code, distance, filtration, decoders),
  };
}
