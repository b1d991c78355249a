/**
 * Syndrome decoding in Meggitt's way. Every error has a translate that touches position 0, so the
 * table holds only those, about t/n of all patterns, and the word is translated until it matches.
 */
import type { Vector } from "@mc/field";
import { binomial, buildVector, matrixEntriesOf, range, strideOf } from "@mc/field/internal";
import { gridOf } from "@mc/ring/internal";
import type { Shape } from "../distance/plan";
import { kernel, type Space } from "../kernel";
import type { MulticyclicCode } from "../multicyclic-code";
import { InformationSetDecoder } from "./information-set";

export function tableSize({ field, length }: Shape, t: number): number {
  return range(t).reduce(
    (sum, others) => sum + binomial(length - 1, others) * (field.order - 1) ** (others + 1),
    0,
  );
}

/** Each pattern is another with one more error, and is found by a hash of its syndrome. */
class SyndromeTable {
  readonly #w: Space;
  readonly #stride: number;
  readonly #columns: number;
  /** Room for a syndrome at each depth. The first stays zero. */
  readonly #sums: number;
  readonly #parents: Int32Array;
  readonly #positions: Int32Array;
  readonly #values: Int32Array;
  readonly #hashes: Int32Array;
  /** Open addressing: a pattern plus 1, or 0. */
  readonly #slots: Int32Array;

  constructor(code: MulticyclicCode, t: number) {
    const { field, length, dimension } = code;
    const size = tableSize(code, t);
    this.#w = kernel.open(field);
    this.#stride = strideOf(field, length - dimension);
    this.#columns = this.#w.put(
      matrixEntriesOf(code.parityCheckMatrix({ form: "rref" }).transpose()),
    );
    this.#sums = this.#w.allocate((t + 1) * this.#stride);
    [this.#parents, this.#positions, this.#values, this.#hashes] = range(4).map(
      () => new Int32Array(size),
    );
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * size)));
    let count = 0;
    const extend = (parent: number, depth: number, from: number, to: number): void => {
      const sum = this.#sums + depth * this.#stride;
      for (let position = from; position < to; position++) {
        for (let value = 1; value < field.order; value++) {
          this.#w.call.copyRow(sum, sum - this.#stride, this.#stride);
          this.#addColumn(sum, position, value);
          const pattern = count++;
          this.#store(pattern, parent, position, value, this.#hash(sum));
          if (depth < t) extend(pattern, depth + 1, position + 1, length);
        }
      }
    };
    extend(-1, 1, 0, 1);
  }

  /** The patterns, as [position, value] pairs, that may share a syndrome with the given entries. */
  *matches(positions: readonly number[], values: readonly number[]): Generator<[number, number][]> {
    const sum = this.#sums + this.#stride;
    this.#w.call.copyRow(sum, this.#sums, this.#stride);
    for (let i = 0; i < positions.length; i++) this.#addColumn(sum, positions[i], values[i]);
    const hash = this.#hash(sum);
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.#hashes[this.#slots[slot] - 1] !== hash) continue;
      const errors: [number, number][] = [];
      for (let p = this.#slots[slot] - 1; p >= 0; p = this.#parents[p])
        errors.push([this.#positions[p], this.#values[p]]);
      yield errors;
    }
  }

  #addColumn(sum: number, position: number, value: number): void {
    this.#w.call.addScaled(sum, this.#columns + position * this.#stride, value, this.#stride);
  }

  #hash(sum: number): number {
    const { words } = this.#w;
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
export class TableDecoder extends InformationSetDecoder {
  #table?: SyndromeTable;

  constructor(code: MulticyclicCode, distance: number) {
    super(code, distance, "table");
  }

  protected override search(
    word: Vector,
    erasures: readonly number[],
    most: number,
  ): Vector | undefined {
    const { code } = this;
    const { field, length } = code;
    if (code.dimension === 0 || (erasures.length > 0 && field.order > 2))
      return super.search(word, erasures, most);
    if (erasures.length > 0) return this.byFilling(word, erasures, most);
    // The remainder has the word's syndromes, and at most n − k entries.
    const { remainder } = code.ideal.basis().divide(word);
    if (remainder.weight <= this.radius) return word.sub(remainder);
    this.#table ??= new SyndromeTable(code, this.radius);
    const grid = gridOf(code.ring);
    const support = remainder.support();
    const values = support.map((position) => remainder.get(position));
    for (let offset = 0; offset < length; offset++) {
      for (const errors of this.#table.matches(
        support.map((position) => grid.add(position, offset)),
        values,
      )) {
        const error = buildVector(field, length, (set) => {
          for (const [position, value] of errors)
            set(grid.add(position, grid.multiply(offset, -1)), value);
        });
        if (code.contains(word.sub(error))) return word.sub(error);
      }
    }
    return undefined;
  }
}
