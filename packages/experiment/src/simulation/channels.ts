/** What the channels do to a run of symbols. */

import { GF, InputError, type Vector } from "@mc/field";
import {
  badArgument,
  requireChoice,
  requireInteger,
  requireOptions,
} from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { Random } from "@mc/field/internal/random";
import { lazy } from "@mc/field/internal/values";
import type { LinearCode, WordLike } from "@mc/linear";
import { bytesOf, wordAt, wordBytes } from "@mc/linear/internal/batches";
import { toWord } from "@mc/linear/internal/decoding";
import { CodeBase, type Shape } from "@mc/linear/internal/structure";
import { kernel } from "../kernel";
import { Symbols } from "./symbols";

/**
 * - `bsc`: the symmetric channel. A symbol becomes one of the q − 1 others with probability `at`.
 * - `bec`: a symbol is erased with probability `at`.
 * - `awgn`: BPSK in Gaussian noise, where `at` is Eb/N0 in dB. A symbol of GF(2^m) is sent as its m bits, lowest first.
 */
export type ChannelName = "bsc" | "bec" | "awgn";

export const CHANNELS: readonly ChannelName[] = ["bsc", "bec", "awgn"];

export function requireChannel(
  code: LinearCode,
  channel: ChannelName,
  levels: readonly number[],
): void {
  if (!(code instanceof CodeBase)) throw badArgument("code", "a linear code of ours", code);
  const gaussian = requireChoice("channel", channel, CHANNELS) === "awgn";
  if (code.dimension === 0) throw new InputError("the zero code carries no information to send");
  if (gaussian && code.field.characteristic !== 2)
    throw new InputError(`the awgn channel needs a code over GF(2^m), got one over ${code.field}`);
  for (const at of levels) {
    const valid = typeof at === "number" && (gaussian ? Math.abs(at) <= 100 : at >= 0 && at <= 1);
    if (!valid)
      throw badArgument(
        "at",
        gaussian ? "Eb/N0 in dB, from −100 to 100" : "a probability from 0 to 1",
        at,
      );
  }
}

/** Visits each of `count` positions with that probability, by jumping over the others. */
export function forEachHit(
  count: number,
  probability: number,
  random: Random,
  visit: (position: number) => void,
): void {
  const scale = 1 / Math.log1p(-probability);
  for (let position = -1; probability > 0; visit(position)) {
    position += 1 + Math.floor(Math.log1p(-random.fraction()) * scale);
    if (!(position < count)) return;
  }
}

/** What a channel will do to `frames` words from `first` on. It does not depend on the words. */
export interface Noise {
  readonly first: number;
  readonly frames: number;
  /** Of the symbols that are hit, counted through the words, each followed by the amount taken from it. */
  readonly hits: readonly number[];
  /** On `awgn`. */
  readonly seed: readonly number[];
}

/** With `binary`, a hit takes no random number, since it can only be a flip. */
export function drawNoise(
  { field, length }: Shape,
  { channel, at }: Level,
  first: number,
  frames: number,
  random: Random,
  binary = false,
): Noise {
  const hits: number[] = [];
  if (channel === "awgn") return { first, frames, hits, seed: [random.word(), random.word()] };
  forEachHit(frames * length, at, random, (position) =>
    hits.push(position, binary || channel === "bec" ? 1 : 1 + random.below(field.order - 1)),
  );
  return { first, frames, hits, seed: [] };
}

export interface Level {
  readonly channel: ChannelName;
  readonly at: number;
}

/** What comes out of a channel for a batch. */
export interface Reception {
  /** The hard decisions, with 0 at each erasure. Made on first use. */
  words(): Uint8Array;
  /** By frame, on `bec`. */
  readonly erasures?: readonly (readonly number[])[];
  /** For each bit, on `awgn`. */
  readonly ratios?: Float32Array;
}

function addGaussianNoise(
  shape: Shape,
  sent: Uint8Array,
  at: number,
  noises: readonly Noise[],
): Reception {
  const { field, length, dimension } = shape;
  const [m, size] = [field.degree, wordBytes(field, length)];
  const [bits, frames] = [m * length, sent.length / size];
  const symbols = new Symbols(field, length);
  // A ratio is normal with variance twice its mean.
  const mean = 4 * (dimension / length) * 10 ** (at / 10);
  const ratios = kernel.run(GF(2), (w) => {
    const [words, output] = [w.put(symbols.asBits(sent)), w.allocate(4 * frames * bits)];
    for (const { first, frames: count, seed } of noises) {
      const [from, to] = [words + first * Math.ceil(bits / 8), output + 4 * first * bits];
      w.call.addNoise(from, count, bits, mean, Math.sqrt(2 * mean), seed[0], seed[1], to);
    }
    return new Float32Array(w.bytes.buffer.slice(output, output + 4 * frames * bits));
  });
  return { ratios, words: lazy(() => symbols.fromSigns(ratios)) };
}

export function transmit(
  shape: Shape,
  sent: Uint8Array,
  { channel, at }: Level,
  noises: readonly Noise[],
): Reception {
  if (channel === "awgn") return addGaussianNoise(shape, sent, at, noises);
  const { field, length } = shape;
  const symbols = new Symbols(field, length);
  const words = sent.slice();
  const erasures =
    channel === "bec" ? range(sent.length / symbols.bytes).map((): number[] => []) : undefined;
  for (const { first, hits } of noises) {
    for (let i = 0; i < hits.length; i += 2) {
      const [frame, position] = [first + Math.floor(hits[i] / length), hits[i] % length];
      erasures?.[frame].push(position);
      symbols.set(
        words,
        frame,
        position,
        erasures ? 0 : field.sub(symbols.get(words, frame, position), hits[i + 1]),
      );
    }
  }
  return { words: () => words, erasures };
}

/** What comes out of a channel. */
export interface Received {
  /** The hard decisions, with 0 at each erasure. */
  readonly word: Vector;
  readonly erasures: readonly number[];
  /** On `awgn` only: one for each bit. */
  readonly ratios?: Float32Array;
}

/**
 * A channel for the words of a code: each call adds fresh noise, the same for the same seed.
 * @example
 * import { noisyChannel } from "@mc/experiment";
 * import { ReedMullerCode } from "@mc/reedmuller";
 * const code = new ReedMullerCode(1, 3);
 * noisyChannel(code, { channel: "bsc", at: 1 })(code.encode([0, 0, 0, 0])).word.weight; // => 8
 */
export function noisyChannel(
  code: LinearCode,
  options: { channel: ChannelName; at: number; seed?: number },
): (codeword: WordLike) => Received {
  const { channel, at, seed = 1 } = requireOptions(options, ["channel", "at", "seed"]);
  requireChannel(code, channel, [at]);
  const random = new Random(requireInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER));
  const { field, length } = code;
  return (codeword) => {
    const sent = bytesOf(toWord(field, "codeword", codeword, length));
    const noise = drawNoise(code, { channel, at }, 0, 1, random);
    const { words, erasures, ratios } = transmit(code, sent, { channel, at }, [noise]);
    return {
      word: wordAt(field, words(), length, 0),
      erasures: erasures?.[0] ?? [],
      ...(ratios && { ratios }),
    };
  };
}
