/**
 * Syndrome decoding in Meggitt's way. The group moves any error to one that starts at the first
 * coordinate of an orbit, so the table holds only those, and the word is moved until it matches.
 * For a transitive group that is about t/n of all patterns.
 */

import type { Vector } from "@mc/field";
import { binomial, range } from "@mc/field/internal/integers";
import { Resident } from "@mc/field/internal/kernel";
import {
  buildVector,
  entriesOf,
  forEachNonzero,
  matrixEntriesOf,
  strideOf,
} from "@mc/field/internal/packing";
import { lazy } from "@mc/field/internal/values";
import { kernel, type Space } from "../kernel";
import type { Exports } from "../kernel.generated";
import { bytesOf, wordAt } from "../structure/batches";
import { matrixOf } from "../structure/encoder";
import { STRUCTURE, type Structured } from "../structure/structure";
import { orbitsOf } from "../structure/symmetry";
import { directTable } from "./direct-table";
import { InformationSetDecoder } from "./information-set";

export function tableSize(code: Structured, t: number): number {
  const { field, length: n } = code;
  const { order, blocks } = code[STRUCTURE].symmetry;
  // The single coordinates count together: a pattern that starts among them lies among them.
  const supports = (others: number): number =>
    range(blocks).reduce(
      (sum, i) => sum + binomial(n - 1 - i * order, others),
      binomial(n - blocks * order, others + 1),
    );
  return range(t).reduce(
    (sum, others) => sum + supports(others) * (field.order - 1) ** (others + 1),
    0,
  );
}

/** Each pattern is another with one more error, and is found by a hash of its syndrome. */
class SyndromeTable {
  readonly #stride: number;
  /** The parity-check columns, and room for a syndrome at each depth, of which the first stays zero. */
  readonly #columns: Resident<Exports, { columns: number; sums: number }>;
  readonly #parents: Int32Array;
  readonly #positions: Int32Array;
  readonly #values: Int32Array;
  readonly #hashes: Int32Array;
  /** Open addressing: a pattern plus 1, or 0. */
  readonly #slots: Int32Array;

  constructor(code: Structured, t: number) {
    const { field, length, dimension } = code;
    const { encoder, symmetry } = code[STRUCTURE];
    const size = tableSize(code, t);
    const stride = strideOf(field, length - dimension);
    const transposed = matrixOf(encoder, "parity", "rref").transpose();
    this.#stride = stride;
    this.#columns = new Resident(kernel, field, (w) => ({
      columns: w.put(matrixEntriesOf(transposed)),
      sums: w.allocate((t + 1) * stride),
    }));
    [this.#parents, this.#positions, this.#values, this.#hashes] = range(4).map(
      () => new Int32Array(size),
    );
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * size)));
    let count = 0;
    this.#columns.run((w, { columns, sums }) => {
      const extend = (parent: number, depth: number, from: number, to: number): void => {
        const sum = sums + depth * stride;
        for (let position = from; position < to; position++) {
          for (let value = 1; value < field.order; value++) {
            w.call.copyRow(sum, sum - stride, stride);
            w.call.addScaled(sum, columns + position * stride, value, stride);
            const pattern = count++;
            this.#store(pattern, parent, position, value, this.#hash(w, sum));
            if (depth < t) extend(pattern, depth + 1, position + 1, length);
          }
        }
      };
      for (const { first } of orbitsOf(symmetry, length)) extend(-1, 1, first, first + 1);
    });
  }

  /** The patterns that may share a syndrome with the word. */
  matches(word: Vector): Vector[] {
    const { field, length } = word;
    const stride = this.#stride;
    const hash = this.#columns.run((w, { columns, sums }) => {
      w.call.copyRow(sums + stride, sums, stride);
      forEachNonzero(field, entriesOf(word), (position, value) =>
        w.call.addScaled(sums + stride, columns + position * stride, value, stride),
      );
      return this.#hash(w, sums + stride);
    });
    const mask = this.#slots.length - 1;
    const found: Vector[] = [];
    for (let slot = hash & mask; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.#hashes[this.#slots[slot] - 1] !== hash) continue;
      const fill = (set: (i: number, value: number) => void): void => {
        for (let p = this.#slots[slot] - 1; p >= 0; p = this.#parents[p])
          set(this.#positions[p], this.#values[p]);
      };
      found.push(buildVector(field, length, fill));
    }
    return found;
  }

  #hash({ words }: Space, sum: number): number {
    let hash = 0;
    for (let i = sum >>> 2; i < (sum + this.#stride) >>> 2; i++) {
      hash = Math.imul(hash ^ words[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  #store(pattern: number, parent: number, position: number, value: number, hash: number): void {
    this.#parents[pattern] = parent;
    this.#positions[pattern] = position;
    this.#values[pattern] = value;
    this.#hashes[pattern] = hash;
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    while (this.#slots[slot] !== 0) slot = (slot + 1) & mask;
    this.#slots[slot] = pattern + 1;
  }
}

/** A table cannot place erasures over a larger alphabet, so such words go to information sets. */
export class TableDecoder<Code extends Structured> extends InformationSetDecoder<Code> {
  readonly #table = lazy(() => new SyndromeTable(this.code, this.radius));
  readonly #direct = lazy(() => directTable(this.encoder, this.radius));
  #words = 0;

  constructor(code: Code, distance: number) {
    super(code, distance, "table");
  }

  override correctBatch(words: Uint8Array, failed: Uint8Array): boolean {
    const direct = this.#isWorthDirect(failed.length) && this.#direct();
    if (direct) direct.correct(words, failed);
    return Boolean(direct);
  }

  protected override search(
    word: Vector,
    erasures: readonly number[],
    most: number,
  ): Vector | undefined {
    const { field, length, dimension } = this.code;
    if (dimension === 0 || (erasures.length > 0 && field.order > 2))
      return super.search(word, erasures, most);
    if (erasures.length > 0) return this.byFilling(word, erasures, most);
    const [bytes, failed] = [new Uint8Array(bytesOf(word)), new Uint8Array(1)];
    if (this.correctBatch(bytes, failed))
      return failed[0] ? undefined : wordAt(field, bytes, length, 0);
    // The remainder has the word's syndrome, and at most n − k entries.
    const remainder = word.sub(this.encoder.complete(word));
    if (remainder.weight <= this.radius) return word.sub(remainder);
    const { symmetry } = this.code[STRUCTURE];
    for (let element = 0; element < symmetry.order; element++) {
      for (const pattern of this.#table().matches(symmetry.move(remainder, element))) {
        const candidate = word.sub(symmetry.moveBack(pattern, element));
        if (this.encoder.recover(candidate)) return candidate;
      }
    }
    return undefined;
  }

  /** The direct table costs about as much as a word for each coordinate. */
  #isWorthDirect(count: number): boolean {
    this.#words += count;
    return this.#words > this.code.length;
  }
}
