/** Decoding many words in one call. */
import { GF, type Vector } from "@mc/field";
import { buildVector } from "@mc/field/internal";
import type { DecodeResult, Decoder } from "@mc/multicyclic";
import { countIn, type Transforms } from "./transforms";

/** Words and messages are packed: each takes whole bytes, and bit i is bit i mod 8 of its byte ⌊i/8⌋. */
export interface BatchResult {
  readonly codewords: Uint8Array;
  readonly messages: Uint8Array;
  /** One byte a word: 1 if it could not be decoded. Its codeword and message are then zero. */
  readonly failed: Uint8Array;
}

export interface ReedMullerDecoder extends Decoder {
  /** Decodes packed words, ⌈n/8⌉ bytes each. */
  decodeBatch(words: Uint8Array): BatchResult;
  /** Decodes words of n log-likelihood ratios each. */
  decodeSoftBatch(ratios: Float32Array): BatchResult;
}

export function newBatchResult(
  { wordBytes, messageBytes }: Transforms,
  count: number,
): BatchResult {
  return {
    codewords: new Uint8Array(count * wordBytes),
    messages: new Uint8Array(count * messageBytes),
    failed: new Uint8Array(count),
  };
}

/** Gives the batch calls to a decoder that has no kernel, by looping. */
export function withBatches(decoder: Decoder, transforms: Transforms): ReedMullerDecoder {
  const { length, wordBytes, messageBytes } = transforms;
  function collect(count: number, decode: (i: number) => DecodeResult): BatchResult {
    const batch = newBatchResult(transforms, count);
    const pack = (target: Uint8Array, start: number, vector: Vector): void => {
      for (const j of vector.support()) target[start + (j >> 3)] |= 1 << (j & 7);
    };
    for (let i = 0; i < count; i++) {
      const result = decode(i);
      if (result.status === "failed") batch.failed[i] = 1;
      else {
        pack(batch.codewords, i * wordBytes, result.codeword);
        pack(batch.messages, i * messageBytes, result.message);
      }
    }
    return batch;
  }
  const wordAt = (words: Uint8Array, i: number): Vector =>
    buildVector(GF(2), length, (set) => {
      for (let j = 0; j < length; j++) set(j, (words[i * wordBytes + (j >> 3)] >> (j & 7)) & 1);
    });
  return Object.assign(decoder, {
    decodeBatch: (words: Uint8Array) =>
      collect(countIn("words", words, Uint8Array, wordBytes), (i) =>
        decoder.decode(wordAt(words, i)),
      ),
    decodeSoftBatch: (ratios: Float32Array) =>
      collect(countIn("ratios", ratios, Float32Array, length), (i) =>
        decoder.decodeSoft(ratios.subarray(i * length, (i + 1) * length)),
      ),
  });
}
