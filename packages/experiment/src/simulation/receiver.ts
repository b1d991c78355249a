/** Hands what came out of a channel to a decoder, in a batch where it takes one. */
import { InputError, type Vector, type VectorLike } from "@mc/field";
import { badArgument, toVector } from "@mc/field/internal/checks";
import type { BatchResult, DecodeOptions, Decoder } from "@mc/linear";
import { bytesOf, wordAt, wordBytes } from "@mc/linear/internal/batches";
import type { Shape } from "@mc/linear/internal/structure";
import type { Reception } from "./channels";

/** All that a simulation needs of a decoder. Only `status` and `codeword` of its results are read. */
export interface UserDecoder {
  readonly name: string;
  /** They are copied into the results. */
  readonly settings?: Readonly<Record<string, number>>;
  /** Whether it is to get ratios on `awgn`. It then needs `decodeSoft`. */
  readonly isSoft?: boolean;
  decode(word: Vector, options: DecodeOptions): UserResult;
  decodeSoft?(ratios: Float32Array): UserResult;
  decodeBatch?(words: Uint8Array): Decoded;
  decodeSoftBatch?(ratios: Float32Array): Decoded;
}

/** @inline */
type UserResult =
  { readonly status: "failed" } | { readonly status: "ok"; readonly codeword: VectorLike };

/** @inline */
type Decoded = Pick<BatchResult, "codewords" | "failed">;

export function requireDecoder(code: Shape, decoder: UserDecoder): UserDecoder {
  const calls = [decoder?.decode, ...(decoder?.isSoft ? [decoder.decodeSoft] : [])];
  if (typeof decoder?.name !== "string" || calls.some((call) => typeof call !== "function"))
    throw badArgument(
      "a decoder",
      "a name, or an object with name and decode, and decodeSoft if it isSoft",
      decoder,
    );
  const {
    field = code.field,
    length = code.length,
    dimension = code.dimension,
  } = (decoder as Partial<Decoder>).code ?? {};
  if (field !== code.field || length !== code.length || dimension !== code.dimension)
    throw new InputError(`the decoder ${decoder.name} is for another code`);
  if (decoder.isSoft && field.order > 2)
    throw new InputError(`soft input needs a binary code, got one over ${field}`);
  return decoder;
}

export function receive(
  code: Shape,
  decoder: UserDecoder,
  frames: number,
  { words, erasures, ratios }: Reception,
): Decoded {
  const { field, length } = code;
  const bytes = wordBytes(field, length);
  const soft = decoder.isSoft ? ratios : undefined;
  // The decoder gets a copy of anything that is read again.
  const batch = soft
    ? decoder.decodeSoftBatch?.(soft)
    : !erasures && decoder.decodeBatch?.(words().slice());
  if (batch) {
    if (batch.codewords?.length === frames * bytes && batch.failed?.length === frames) return batch;
    throw new InputError(
      `the decoder ${decoder.name} must return ${frames} codewords for as many words`,
    );
  }
  const [codewords, failed] = [new Uint8Array(frames * bytes), new Uint8Array(frames)];
  for (let i = 0; i < frames; i++) {
    const result = soft
      ? decoder.decodeSoft?.(soft.slice(i * length, (i + 1) * length))
      : decoder.decode(wordAt(field, words(), length, i), { erasures: erasures?.[i] ?? [] });
    if (result?.status === "ok")
      codewords.set(bytesOf(toVector(field, "codeword", result.codeword, length)), i * bytes);
    else if (result?.status === "failed") failed[i] = 1;
    else
      throw badArgument(`the status from the decoder ${decoder.name}`, '"ok" or "failed"', result);
  }
  return { codewords, failed };
}
