/** Runs the tasks of a collision pass. See `plan.ts` and `kernels/collisions.ts`. */
import { type Matrix, Vector } from "@mc/field";
import { binomial, entriesOf, Random, range, strideOf } from "@mc/field/internal";
import { kernel, type Space } from "../kernel";
import { choiceAt } from "./choices";
import type { Collisions } from "./plan";

export class CollisionSearch {
  readonly #matrix: Matrix;
  /** The coordinates outside the information set, shuffled so that the keys are spread evenly. */
  readonly #redundant: number[];
  #w?: Space;
  #extra = -1;
  #itemsEnd = 0;
  #table = "";

  /** The matrix is in reduced echelon form. */
  constructor(matrix: Matrix) {
    const pivots = new Set(matrix.pivots());
    const others = range(matrix.columnCount).filter((column) => !pivots.has(column));
    this.#matrix = matrix;
    this.#redundant = new Random(0).sample(others.length, others.length).map((i) => others[i]);
  }

  /** The first of the lightest words among `count` probes from `first` on, if it weighs less than `below`. */
  run(method: Collisions, first: bigint, count: number, below: number): Vector | undefined {
    const { extra, probed, tabled } = method;
    const { field, rowCount: k, columnCount: n } = this.#matrix;
    const units = field.order - 1;
    const start = choiceAt(first, probed, 0, k + extra - tabled, units, true);
    if (!start) return undefined;
    const w = this.#prepare(method);
    const top = w.call.mark();
    const found = w.allocate(4 * (probed + 1));
    const limit = below - probed - tabled;
    const weight = w.call.probe(
      w.put(Int32Array.from(start)),
      probed,
      k + extra - tabled,
      count,
      limit,
      found,
    );
    const [rank, ...choice] = w.read(found, new Int32Array(probed + 1));
    w.call.release(top);
    if (weight === limit) return undefined;
    const sum = (items: number[]): Vector =>
      items
        .filter((item) => item < k * units)
        .reduce(
          (word, item) =>
            word.add(this.#matrix.row(Math.floor(item / units)).scale((item % units) + 1)),
          Vector.zero(field, n),
        );
    return sum(choice).sub(
      sum(choiceAt(BigInt(rank), tabled, probed, k + extra, units) as number[]),
    );
  }

  /** Hands the memory back. A later task builds its table again. */
  close(): void {
    if (this.#w) kernel.recycle(this.#w);
    [this.#w, this.#extra] = [undefined, -1];
  }

  #prepare({ extra, probed, tabled }: Collisions): Space {
    const { field, rowCount: k } = this.#matrix;
    this.#w ??= kernel.open(field);
    const w = this.#w;
    if (extra !== this.#extra) {
      this.#writeItems(w, extra);
      [this.#extra, this.#itemsEnd, this.#table] = [extra, w.call.mark(), ""];
    }
    if (this.#table !== `${probed},${tabled}`) {
      w.call.release(this.#itemsEnd);
      const entries = binomial(k + extra - probed, tabled) * (field.order - 1) ** tabled;
      w.call.buildTable(tabled, probed, entries, extra, field.order ** extra);
      this.#table = `${probed},${tabled}`;
    }
    return w;
  }

  /** An information position has its row as an item. An extra coordinate has a unit key and no tail. */
  #writeItems(w: Space, extra: number): void {
    const { field, rowCount: k } = this.#matrix;
    const units = field.order - 1;
    const keys = this.#matrix.selectColumns(this.#redundant.slice(0, extra));
    const tails = this.#matrix.selectColumns(this.#redundant.slice(extra));
    const bytes = 16 + strideOf(field, tails.columnCount);
    w.reset(field);
    const items = w.allocate((k + extra) * units * bytes);
    for (let position = 0; position < k + extra; position++) {
      const item = items + position * units * bytes;
      if (position < k) {
        w.write(item, entriesOf(keys.row(position)));
        w.write(item + 16, entriesOf(tails.row(position)));
      } else w.call.setEntry(item, position - k, 1);
      for (let c = 2; c <= units; c++) w.call.addScaled(item + (c - 1) * bytes, item, c, bytes);
    }
    w.call.setItems(items, bytes, k + extra);
  }
}
