/** Sending a block of random codewords through a channel and a decoder, and counting what goes wrong. */
import { bitCount, type Random, randomVector } from "@mc/field/internal";
import type { Decoder } from "@mc/multicyclic";
import { ReedMullerCode, type ReedMullerDecoder } from "@mc/reedmuller";
import { type ChannelName, forEachHit, gaussianRatios, packBits, send } from "./channels";

export interface Counts {
  frames: number;
  failures: number;
  wrongDecodings: number;
  /** Wrong decodings that were likelier than the word sent, so that maximum likelihood errs too. */
  unavoidable: number;
  bitErrors: number;
  /** The sum over frames of the square of their bit errors, for the variance. */
  bitErrorSquares: number;
}

export function noCounts(frames = 0): Counts {
  return {
    frames,
    failures: 0,
    wrongDecodings: 0,
    unavoidable: 0,
    bitErrors: 0,
    bitErrorSquares: 0,
  };
}

export function addCounts(total: Counts, more: Counts): Counts {
  for (const key of Object.keys(total) as (keyof Counts)[]) total[key] += more[key];
  return total;
}

/** `advantage` is positive if the decoded word is likelier than the one sent, and undefined for a failure. */
function recordError(counts: Counts, bitErrors: number, advantage?: number): void {
  if (advantage === undefined) counts.failures++;
  else counts.wrongDecodings++;
  if ((advantage ?? 0) > 0) counts.unavoidable++;
  counts.bitErrors += bitErrors;
  counts.bitErrorSquares += bitErrors * bitErrors;
}

export type FrameRunner = (at: number, frames: number, random: Random) => Counts;

function wordByWord(decoder: Decoder, channel: ChannelName): FrameRunner {
  const { code } = decoder;
  const information = new Set(code.informationSet());
  return (at, frames, random) => {
    const counts = noCounts(frames);
    for (let frame = 0; frame < frames; frame++) {
      const sent = code.encode(randomVector(code.field, code.dimension, random));
      const { word, erasures, ratios } = send(code, sent, channel, at, random);
      const result =
        ratios && decoder.isSoft ? decoder.decodeSoft(ratios) : decoder.decode(word, { erasures });
      if (result.status === "ok" && result.codeword.equals(sent)) continue;
      const wrong =
        result.status === "ok"
          ? result.codeword.sub(sent).support()
          : [...new Set([...word.sub(sent).support(), ...erasures])];
      const bitErrors = wrong.filter((position) => information.has(position)).length;
      const favour = (position: number): number =>
        (word.get(position) === sent.get(position) ? -1 : 1) *
        (ratios ? Math.abs(ratios[position]) : 1 - 2 * at);
      recordError(
        counts,
        bitErrors,
        result.status === "ok"
          ? wrong.reduce((sum, position) => sum + favour(position), 0)
          : undefined,
      );
    }
    return counts;
  };
}

/** Reed-Muller words stay packed, and go to the kernels a block at a time. */
function inBatches(
  decoder: ReedMullerDecoder,
  code: ReedMullerCode,
  channel: ChannelName,
): FrameRunner {
  const { length } = code;
  const bytes = Math.ceil(length / 8);
  const information = packBits(length, code.informationSet());
  return (at, frames, random) => {
    const size = frames * Math.ceil(code.dimension / 8);
    const messages = new Int32Array(Math.ceil(size / 4));
    for (let i = 0; i < messages.length; i++) messages[i] = random.word();
    const sent = code.encodeBatch(new Uint8Array(messages.buffer, 0, size));
    const ratios = channel === "awgn" ? gaussianRatios(code, sent, frames, at, random) : undefined;
    const received = ratios ? new Uint8Array(sent.length) : sent.slice();
    const flip = (i: number): void => {
      received[Math.floor(i / length) * bytes + ((i % length) >> 3)] ^= 1 << ((i % length) % 8);
    };
    if (!ratios) forEachHit(frames * length, at, random, flip);
    else if (!decoder.isSoft) for (let i = 0; i < ratios.length; i++) if (ratios[i] < 0) flip(i);
    const { codewords, failed } =
      ratios && decoder.isSoft ? decoder.decodeSoftBatch(ratios) : decoder.decodeBatch(received);

    const counts = noCounts(frames);
    for (let frame = 0; frame < frames; frame++) {
      const output = failed[frame] ? received : codewords;
      let differs = false;
      let bitErrors = 0;
      let advantage = 0;
      for (let j = 0, i = frame * bytes; j < bytes; j++, i++) {
        let wrong = output[i] ^ sent[i];
        if (wrong === 0) continue;
        differs = true;
        bitErrors += bitCount(wrong & information[j]);
        for (; wrong !== 0; wrong &= wrong - 1) {
          const bit = 31 - Math.clz32(wrong & -wrong);
          const ratio = ratios
            ? ratios[frame * length + 8 * j + bit]
            : (1 - 2 * ((received[i] >> bit) & 1)) * (1 - 2 * at);
          advantage += (sent[i] >> bit) & 1 ? ratio : -ratio;
        }
      }
      if (failed[frame] || differs)
        recordError(counts, bitErrors, failed[frame] ? undefined : advantage);
    }
    return counts;
  };
}

/** Bit errors are counted on an information set, as with a systematic encoder. A failure leaves the received symbols there. */
export function frameRunner(decoder: Decoder, channel: ChannelName): FrameRunner {
  const { code } = decoder;
  return code instanceof ReedMullerCode && channel !== "bec"
    ? inBatches(decoder as ReedMullerDecoder, code, channel)
    : wordByWord(decoder, channel);
}
