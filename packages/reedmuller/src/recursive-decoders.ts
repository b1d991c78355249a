/** The decoders that run on the (u | u + v) recursion of `kernels/recursion.ts`. */

import type { Vector } from "@mc/field";
import { entriesOf } from "@mc/field/internal/packing";
import type { BatchResult } from "@mc/linear";
import { countIn } from "@mc/linear/internal/batches";
import {
  CheckedDecoder,
  errorCount,
  finiteRatios,
  newBatchResult,
} from "@mc/linear/internal/decoding";
import { automorphismTable } from "./automorphisms";
import type { Space } from "./kernel";
import type { ReedMullerCode } from "./reed-muller-code";
import type { Transforms } from "./transforms";

/** Up to this length the kernel decodes four or eight words at a time, and needs room for them. */
const SEVERAL_AT_A_TIME = 2 ** 10;

/** `recursive`, `hadamard` and `list`: they always return a codeword, the likeliest that they meet. */
export class RecursiveDecoder extends CheckedDecoder<ReedMullerCode> {
  override readonly isSoft: boolean = true;
  protected readonly transforms: Transforms;
  readonly #list?: { size: number; table: Int32Array };

  constructor(name: string, code: ReedMullerCode, listSize?: number) {
    super(name, code, 2 ** code.radicalPower);
    this.transforms = code.transforms;
    if (listSize) this.#list = { size: listSize, table: automorphismTable(code.m, listSize) };
  }

  override decodeBatch(words: Uint8Array): BatchResult {
    const { wordBytes } = this.transforms;
    const total = countIn("words", words, Uint8Array, wordBytes);
    return this.#batch(total, "bits", (w, from, count) =>
      this.#put(w, words.subarray(from * wordBytes, (from + count) * wordBytes), count),
    );
  }

  override decodeSoftBatch(ratios: Float32Array): BatchResult {
    const { length } = this.code;
    this.requireSoft();
    let finite: Float32Array | undefined;
    return this.#batch(
      countIn("ratios", ratios, Float32Array, length),
      "ratios",
      (w, from, count) => {
        const put = (source: Float32Array): number =>
          this.#put(w, source.subarray(from * length, (from + count) * length), count);
        const input = put(ratios);
        if (w.call.areModest(input, 4 * count * length)) return input;
        finite ??= new Float32Array(finiteRatios(ratios, length));
        return put(finite);
      },
    );
  }

  protected correct(word: Vector, erasures: readonly number[]): Vector | undefined {
    if (erasures.length === 0)
      return this.#single((w) =>
        this.#decode(
          w,
          w.put(entriesOf(word), this.#room(1) * this.transforms.wordBytes),
          "bits",
          1,
        ),
      );
    const signs = new Float32Array(word.length).fill(1);
    for (const position of word.support()) signs[position] = -1;
    for (const position of erasures) signs[position] = 0;
    return this.#single((w) => this.#decode(w, this.#put(w, signs, 1), "signs", 1));
  }

  protected override correctSoft(ratios: Float64Array): Vector {
    return this.#single((w) =>
      this.#decode(w, this.#put(w, new Float32Array(ratios), 1), "ratios", 1),
    );
  }

  #room(count: number): number {
    return this.code.length <= SEVERAL_AT_A_TIME ? 8 * Math.ceil(count / 8) : count;
  }

  #put(w: Space, input: Uint8Array | Float32Array, count: number): number {
    return w.put(
      new Uint8Array(input.buffer, input.byteOffset, input.byteLength),
      (input.byteLength / count) * this.#room(count),
    );
  }

  /** Returns the address of the codewords. */
  #decode(w: Space, input: number, kind: "bits" | "signs" | "ratios", count: number): number {
    const codewords = w.allocate(this.#room(count) * this.transforms.wordBytes);
    w.call.setRule(kind === "ratios", this.isSoft);
    if (this.#list)
      w.call.decodeLists(
        input,
        kind === "bits",
        count,
        codewords,
        w.put(this.#list.table),
        this.#list.size,
      );
    else if (kind === "bits" && !this.isSoft && this.code.length <= SEVERAL_AT_A_TIME)
      w.call.decodeBits(input, count, codewords);
    else w.call.decodeWords(input, kind === "bits", count, codewords);
    return codewords;
  }

  #single(decode: (w: Space) => number): Vector {
    return this.transforms.run(false, (w) => this.transforms.take(w, decode(w)));
  }

  #batch(
    total: number,
    kind: "bits" | "ratios",
    put: (w: Space, from: number, count: number) => number,
  ): BatchResult {
    const { wordBytes, messageBytes } = this.transforms;
    const result = newBatchResult(this.code, total);
    this.transforms.inPieces(
      total,
      kind === "bits" ? wordBytes : 4 * this.code.length,
      (w, from, count) => {
        const input = put(w, from, count);
        const codewords = this.#decode(w, input, kind, count);
        const [messages, failed] = [w.allocate(count * messageBytes), w.allocate(count)];
        if (!this.isSoft) w.call.rejectFar(input, codewords, count, this.radius, failed);
        if (!w.call.recoverMessages(codewords, count, messages))
          throw new Error("the recursion left the code, which is a bug");
        w.read(codewords, result.codewords.subarray(from * wordBytes, (from + count) * wordBytes));
        w.read(
          messages,
          result.messages.subarray(from * messageBytes, (from + count) * messageBytes),
        );
        w.read(failed, result.failed.subarray(from, from + count));
      },
    );
    return result;
  }
}

/**
 * Theorem 3.3. A remainder of weight at most t is the error. Otherwise the recursion, on ±1 with
 * min-sum, finds the error whenever it weighs at most t, and S is its part of degree ℓ or more.
 */
export class GroebnerDecoder extends RecursiveDecoder {
  override readonly isSoft = false;

  constructor(code: ReedMullerCode) {
    super("groebner", code);
  }

  protected override correct(word: Vector, erasures: readonly number[]): Vector | undefined {
    if (erasures.length === 0) {
      const remainder = this.transforms.remainder(word);
      if (remainder.weight <= this.radius) return word.add(remainder);
    }
    const candidate = super.correct(word, erasures);
    return candidate &&
      2 * errorCount(word, candidate, erasures) + erasures.length < this.designedDistance
      ? candidate
      : undefined;
  }
}
