/** The single symbols and bits of a batch of packed words. */
import { type Field, GF } from "@mc/field";
import { entryBits } from "@mc/field/internal/packing";
import { wordBytes } from "@mc/linear/internal/batches";

export class Symbols {
  /** Of one word. */
  readonly bytes: number;
  readonly #length: number;
  readonly #width: number;
  readonly #degree: number;

  constructor(field: Field, length: number) {
    this.bytes = wordBytes(field, length);
    this.#length = length;
    this.#width = entryBits(field);
    this.#degree = field.degree;
  }

  get(batch: Uint8Array, frame: number, position: number): number {
    const at = frame * this.bytes + ((position * this.#width) >>> 3);
    if (this.#width === 1) return (batch[at] >> (position & 7)) & 1;
    return this.#width === 8
      ? batch[at]
      : batch[at] | (batch[at + 1] << 8) | (batch[at + 2] << 16) | (batch[at + 3] << 24);
  }

  set(batch: Uint8Array, frame: number, position: number, value: number): void {
    const at = frame * this.bytes + ((position * this.#width) >>> 3);
    if (this.#width === 1)
      batch[at] = (batch[at] & ~(1 << (position & 7))) | (value << (position & 7));
    else for (let i = 0; 8 * i < this.#width; i++) batch[at + i] = value >>> (8 * i);
  }

  /** Visits the positions at which a frame differs between two batches, ascending. */
  forEachDifference(
    a: Uint8Array,
    b: Uint8Array,
    frame: number,
    visit: (position: number) => void,
  ): void {
    for (let j = 0, at = frame * this.bytes, last = -1; j < this.bytes; j++, at++) {
      for (let bits = a[at] ^ b[at]; bits !== 0; bits &= bits - 1) {
        const position = Math.floor((8 * j + 31 - Math.clz32(bits & -bits)) / this.#width);
        if (position !== last) visit(position);
        last = position;
      }
    }
  }

  /** Words over GF(2^m) as binary words, m times as long. */
  asBits(batch: Uint8Array): Uint8Array {
    const m = this.#degree;
    if (m === this.#width) return batch;
    const [frames, binary] = [batch.length / this.bytes, new Symbols(GF(2), m * this.#length)];
    const bits = new Uint8Array(frames * binary.bytes);
    for (let frame = 0; frame < frames; frame++) {
      for (let i = 0; i < m * this.#length; i++)
        binary.set(bits, frame, i, (this.get(batch, frame, Math.floor(i / m)) >> (i % m)) & 1);
    }
    return bits;
  }

  /** The words whose bits are 1 where the ratios are negative. */
  fromSigns(ratios: Float32Array): Uint8Array {
    const [m, n] = [this.#degree, this.#length];
    const words = new Uint8Array((ratios.length / (m * n)) * this.bytes);
    for (let frame = 0, at = 0; at < ratios.length; frame++) {
      for (let position = 0; position < n; position++) {
        let symbol = 0;
        for (let bit = 0; bit < m; bit++) symbol |= Number(ratios[at++] < 0) << bit;
        if (symbol !== 0) this.set(words, frame, position, symbol);
      }
    }
    return words;
  }
}
