/** What the channels do to a run of symbols. */
import { InputError, type Vector, type VectorLike } from "@mc/field";
import {
  badArgument,
  buildVector,
  Random,
  requireChoice,
  requireInteger,
  requireOptions,
  toVector,
} from "@mc/field/internal";
import { LinearCode } from "@mc/multicyclic/internal";
import { kernel } from "../kernel";

/**
 * - `bsc`: the symmetric channel. A symbol becomes one of the q − 1 others with probability `at`.
 * - `bec`: a symbol is erased with probability `at`.
 * - `awgn`: BPSK in Gaussian noise, where `at` is Eb/N0 in dB. Binary codes only.
 */
export type ChannelName = "bsc" | "bec" | "awgn";

export const CHANNELS: readonly ChannelName[] = ["bsc", "bec", "awgn"];

export function requireChannel(
  code: LinearCode,
  channel: ChannelName,
  levels: readonly number[],
): void {
  if (!(code instanceof LinearCode))
    throw badArgument("code", "a multicyclic or Reed-Muller code", code);
  const gaussian = requireChoice("channel", channel, CHANNELS) === "awgn";
  if (code.dimension === 0) throw new InputError("the zero code carries no information to send");
  if (gaussian && code.field.order !== 2)
    throw new InputError(`the awgn channel needs a binary code, got one over ${code.field}`);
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

/** The log-likelihood ratios of `frames` packed words, each starting on a byte, after Gaussian noise. */
export function gaussianRatios(
  code: LinearCode,
  words: Uint8Array,
  frames: number,
  at: number,
  random: Random,
): Float32Array {
  const { length, dimension } = code;
  // A ratio is normal with variance twice its mean.
  const mean = 4 * (dimension / length) * 10 ** (at / 10);
  return kernel.run(code.field, (w) => {
    const ratios = w.allocate(4 * frames * length);
    w.call.addNoise(
      w.put(words),
      frames,
      length,
      mean,
      Math.sqrt(2 * mean),
      random.word(),
      random.word(),
      ratios,
    );
    return new Float32Array(w.bytes.buffer.slice(ratios, ratios + 4 * frames * length));
  });
}

export function packBits(length: number, positions: Iterable<number>): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(length / 8));
  for (const position of positions) bytes[position >> 3] |= 1 << (position & 7);
  return bytes;
}

/** What comes out of a channel. */
export interface Received {
  /** The hard decisions, with 0 at each erasure. */
  readonly word: Vector;
  readonly erasures: readonly number[];
  /** On `awgn` only. */
  readonly ratios?: Float32Array;
}

export function send(
  code: LinearCode,
  codeword: Vector,
  channel: ChannelName,
  at: number,
  random: Random,
): Received {
  const { field, length } = code;
  if (channel === "awgn") {
    const ratios = gaussianRatios(code, packBits(length, codeword.support()), 1, at, random);
    const word = buildVector(field, length, (set) => {
      for (let i = 0; i < length; i++) if (ratios[i] < 0) set(i, 1);
    });
    return { word, erasures: [], ratios };
  }
  const erasures: number[] = [];
  const error = buildVector(field, length, (set) =>
    forEachHit(length, at, random, (position) => {
      if (channel === "bec") erasures.push(position);
      set(position, channel === "bec" ? codeword.get(position) : 1 + random.below(field.order - 1));
    }),
  );
  return { word: codeword.sub(error), erasures };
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
): (codeword: VectorLike) => Received {
  const { channel, at, seed = 1 } = requireOptions(options, ["channel", "at", "seed"]);
  requireChannel(code, channel, [at]);
  const random = new Random(requireInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER));
  return (codeword) =>
    send(code, toVector(code.field, "codeword", codeword, code.length), channel, at, random);
}
