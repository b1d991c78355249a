/** The multiples of one polynomial g, a batch at a time. It owns the tables of `kernels/cyclic.ts`. */

import type { Field, UnivariatePolynomial } from "@mc/field";
import { Resident } from "@mc/field/internal/kernel";
import { coefficientsOf } from "@mc/field/internal/packing";
import { inPieces, wordBytes } from "@mc/linear/internal/batches";
import type { BatchEncoder } from "@mc/linear/internal/structure";
import { kernel, type Space } from "../kernel";
import type { Exports } from "../kernel.generated";

const MOST_TABLE_BYTES = 2 ** 20;

export class PolynomialCode implements BatchEncoder {
  readonly #field: Field;
  readonly #n: number;
  readonly #r: number;
  readonly #tables: Resident<Exports, { g: number; multiples: number }>;

  /** g is monic, and 0 < deg g < length. */
  constructor(generator: UnivariatePolynomial, length: number) {
    const { field, degree: r } = generator;
    [this.#field, this.#n, this.#r] = [field, length, r];
    this.#tables = new Resident(kernel, field, (w) => {
      const g = w.put(coefficientsOf(generator));
      const width = 16 * Math.ceil(r / 16);
      if (field.characteristic !== 2 || field.order > 256 || field.order * width > MOST_TABLE_BYTES)
        return { g, multiples: 0 };
      const multiples = w.allocate(field.order * width);
      for (let c = 1; c < field.order; c++)
        w.call.addScaled(multiples + (c + 1) * width - r, g, c, r);
      return { g, multiples };
    });
  }

  readonly encode = (messages: Uint8Array): Uint8Array => {
    const [n, r] = [this.#n, this.#r];
    return this.#map(messages, n - r, 0, n, (w, input, count, g) => {
      const words = w.allocate(count * n * this.#size);
      w.call.multiplyWords(words, input, count, n, g, r);
      return words;
    });
  };

  readonly recover = (codewords: Uint8Array): Uint8Array =>
    this.#divided(codewords, this.#r, this.#n - this.#r);

  readonly remainders = (words: Uint8Array): Uint8Array => this.#divided(words, 0, this.#r);

  /** The remainder in the first r symbols, and the quotient in the rest. */
  readonly divide = (words: Uint8Array): Uint8Array => this.#divided(words, 0, this.#n);

  readonly complete = (words: Uint8Array): Uint8Array => {
    const [n, r, size] = [this.#n, this.#r, this.#size];
    return this.#map(words, n, 0, n, (w, input, count, g, multiples) => {
      const divided = w.allocate(count * n * size);
      w.bytes.copyWithin(divided, input, input + count * n * size);
      w.call.divideWords(divided, count, n, g, r, multiples);
      for (let at = 0; at < count * n * size; at += n * size)
        w.call.addScaled(input + at, divided + at, this.#field.neg(1), r * size);
      return input;
    });
  };

  /** Bytes in a coefficient. */
  get #size(): number {
    return this.#field.order > 256 ? 4 : 1;
  }

  #divided(words: Uint8Array, from: number, length: number): Uint8Array {
    return this.#map(words, this.#n, from, length, (w, input, count, g, multiples) => {
      w.call.divideWords(input, count, this.#n, g, this.#r, multiples);
      return input;
    });
  }

  /** `work` turns the inputs into words of n coefficients, and `length` of each, from `from` on, come back packed. */
  #map(
    inputs: Uint8Array,
    inputLength: number,
    from: number,
    length: number,
    work: (w: Space, input: number, count: number, g: number, multiples: number) => number,
  ): Uint8Array {
    const [field, pitch] = [this.#field, this.#n * this.#size];
    const [inputBytes, bytes] = [wordBytes(field, inputLength), wordBytes(field, length)];
    const total = inputs.length / inputBytes;
    const outputs = new Uint8Array(total * bytes);
    this.#tables.run((w, { g, multiples }) =>
      inPieces(w, total, 4 * pitch, (first, count) => {
        let input = w.put(inputs.subarray(first * inputBytes, (first + count) * inputBytes));
        if (field.order === 2) {
          const packed = input;
          input = w.allocate(count * inputLength);
          w.call.unpackWords(packed, count, inputLength, input);
        }
        const start = work(w, input, count, g, multiples) + from * this.#size;
        const output = w.allocate(count * bytes);
        if (field.order === 2) w.call.packWords(start, count, length, pitch, output);
        else
          for (let i = 0; i < count; i++)
            w.call.copyRow(output + i * bytes, start + i * pitch, bytes);
        w.read(output, outputs.subarray(first * bytes, (first + count) * bytes));
      }),
    );
    return outputs;
  }
}
