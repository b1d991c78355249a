/** Owns the state of `kernels/collisions.ts`: the items of one window, and on top of them one table. */

import type { Field, Matrix } from "@mc/field";
import { binomial } from "@mc/field/internal/integers";
import { entriesOf, strideOf } from "@mc/field/internal/packing";
import { kernel, type Space } from "../kernel";
import type { Window } from "./windows";

export class CollisionTable {
  readonly #w: Space;
  readonly #field: Field;
  readonly #positions: number;
  readonly #extra: number;
  readonly #itemsEnd: number;
  #split = "";

  /** An information position has its row as an item. An extra coordinate has a unit key and no tail. */
  constructor({ matrix, redundant, order }: Window, extra: number, tags?: Matrix) {
    const { field, rowCount: k } = matrix;
    const units = field.order - 1;
    const keys = matrix.selectColumns(redundant.slice(0, extra));
    const tails = matrix.selectColumns(redundant.slice(extra));
    const marks = tags && matrix.mul((order ? tags.selectColumns(order) : tags).transpose());
    const tagBytes = marks ? strideOf(field, marks.columnCount) : 0;
    const bytes = 16 + strideOf(field, tails.columnCount) + tagBytes;
    const w = kernel.open(field);
    const items = w.allocate((k + extra) * units * bytes);
    for (let position = 0; position < k + extra; position++) {
      const item = items + position * units * bytes;
      if (position < k) {
        w.write(item, entriesOf(keys.row(position)));
        w.write(item + 16, entriesOf(tails.row(position)));
        if (marks) w.write(item + bytes - tagBytes, entriesOf(marks.row(position)));
      } else w.call.setEntry(item, position - k, 1);
      for (let c = 2; c <= units; c++) w.call.addScaled(item + (c - 1) * bytes, item, c, bytes);
    }
    w.call.setItems(items, bytes, tagBytes, k + extra);
    [this.#w, this.#field, this.#positions, this.#extra] = [w, field, k + extra, extra];
    this.#itemsEnd = w.call.mark();
  }

  /** The first lightest match of `count` probes from `start` on, if its tail weighs less than `limit`. */
  probe(
    start: readonly number[],
    tabled: number,
    count: number,
    limit: number,
  ): { rank: number; choice: number[] } | undefined {
    const w = this.#w;
    const probed = start.length;
    this.#tabulate(probed, tabled);
    const top = w.call.mark();
    const [choices, found] = [w.put(Int32Array.from(start)), w.allocate(4 * (probed + 1))];
    const weight = w.call.probe(choices, probed, this.#positions - tabled, count, limit, found);
    const [rank, ...choice] = w.read(found, new Int32Array(probed + 1));
    w.call.release(top);
    return weight === limit ? undefined : { rank, choice };
  }

  /** Hands the memory back. */
  close(): void {
    kernel.recycle(this.#w);
  }

  #tabulate(probed: number, tabled: number): void {
    if (this.#split === `${probed},${tabled}`) return;
    const q = this.#field.order;
    const entries = binomial(this.#positions - probed, tabled) * (q - 1) ** tabled;
    this.#w.call.release(this.#itemsEnd);
    this.#w.call.buildTable(tabled, probed, entries, this.#extra, q ** this.#extra);
    this.#split = `${probed},${tabled}`;
  }
}
