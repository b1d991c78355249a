/**
 * Forney's generalized minimum distance decoding. A codeword costs scale − trust where it agrees with
 * the symbols, and scale + trust where it does not. So with hard input it costs 2e + f.
 */

import { Vector } from "@mc/field";
import type { Decoder } from "@mc/linear";

/** Trust is a whole number from 0 to `scale`. */
export interface Guess {
  readonly symbols: Int32Array;
  readonly trust: Int32Array;
  readonly scale: number;
}

export interface Found {
  readonly symbols: ArrayLike<number>;
  readonly cost: number;
}

export function hardGuess(symbols: Int32Array, erasures: Iterable<number>): Guess {
  const trust = new Int32Array(symbols.length).fill(1);
  for (const position of erasures) trust[position] = 0;
  return { symbols, trust, scale: 1 };
}

/** So many entries from `start` on, `step` apart. */
export function lineOf(guess: Guess, start: number, step: number, count: number): Guess {
  const [symbols, trust] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0; i < count; i++) {
    symbols[i] = guess.symbols[start + i * step];
    trust[i] = guess.trust[start + i * step];
  }
  return { symbols, trust, scale: guess.scale };
}

/**
 * The one codeword that costs less than distance·scale, if there is one. `attempt` corrects
 * 2e + f < distance, and gets ever more of the least trusted positions as erasures.
 */
export function nearest(
  { symbols, trust, scale }: Guess,
  distance: number,
  attempt: (erasures: number[]) => ArrayLike<number> | undefined,
): Found | undefined {
  for (let threshold = 0; threshold < scale; ) {
    const erasures: number[] = [];
    let next = scale;
    for (let i = 0; i < trust.length; i++) {
      if (trust[i] <= threshold) erasures.push(i);
      else next = Math.min(next, trust[i]);
    }
    if (erasures.length >= distance) break;
    const word = attempt(erasures);
    let cost = word ? 0 : Infinity;
    for (let i = 0; word && i < trust.length; i++)
      cost += scale + (word[i] === symbols[i] ? -trust[i] : trust[i]);
    if (word && cost < distance * scale) return { symbols: word, cost };
    threshold = next;
  }
  return undefined;
}

export function nearestBy(decoder: Decoder, guess: Guess): Found | undefined {
  const word = Vector.from(decoder.code.field, guess.symbols);
  return nearest(guess, decoder.designedDistance, (erasures) => {
    const result = decoder.decode(word, { erasures });
    return result.status === "ok" ? result.codeword.toArray() : undefined;
  });
}
