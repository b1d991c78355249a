/**
 * Windows: information sets with `extra` more coordinates each, which together cover the orbits of
 * the coordinates as evenly as they can. The list for each `extra` is the same on every machine.
 */
import type { Matrix } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random } from "@mc/field/internal/random";
import { lazy } from "@mc/field/internal/values";
import type { Symmetry } from "../structure/symmetry";
import { complement } from "../structure/words";

export interface Window {
  /** In reduced echelon form. */
  readonly matrix: Matrix;
  /** The coordinate of each of its columns, if they are not in order. */
  readonly order?: readonly number[];
  /** The columns that have no pivot, shuffled so that keys are spread evenly. The first `extra` are in the window. */
  readonly redundant: readonly number[];
}

/** With how often it and those before it cover each orbit, which is named by its first coordinate. */
type Covering = Window & { readonly covered: Int32Array };

const MOST_DRAWS = 6;

const shuffled = (list: readonly number[], random: Random): number[] =>
  random.sample(list.length, list.length).map((i) => list[i]);

export class Windows {
  readonly #generator: () => Matrix;
  readonly #symmetry: Symmetry;
  readonly #lists = new Map<number, Covering[]>();
  readonly #plain = lazy((): Window => {
    const matrix = this.#generator();
    return {
      matrix,
      redundant: shuffled(complement(matrix.pivots(), matrix.columnCount), new Random(0)),
    };
  });

  constructor(generator: () => Matrix, symmetry: Symmetry) {
    this.#generator = generator;
    this.#symmetry = symmetry;
  }

  /** Under a transitive group any one window will do, and has no index. */
  at(extra: number, index?: number): Window {
    return index === undefined ? this.#plain() : this.#list(extra, index + 1)[index];
  }

  /**
   * Over the images of a word of this weight, the mean number of non-zeros in the first `count` windows
   * together is at most this: a coordinate counts as often as its orbit is covered, over the orbit's size.
   */
  load(extra: number, count: number, weight: number): number {
    const { covered } = this.#list(extra, count)[count - 1];
    const { order } = this.#symmetry;
    const shares = covered.map((_, j) => (covered[this.#orbitOf(j)] * order) / this.#sizeAt(j));
    return (
      shares
        .sort()
        .slice(-weight)
        .reduce((sum, share) => sum + share, 0) / order
    );
  }

  #sizeAt(position: number): number {
    const { order, blocks } = this.#symmetry;
    return position < order * blocks ? order : 1;
  }

  #orbitOf(position: number): number {
    return position - (position % this.#sizeAt(position));
  }

  /** Each next coordinate is one that leaves its orbit least covered. */
  #byNeed(positions: readonly number[], covered: Int32Array): number[] {
    const counts = covered.slice();
    const shares = new Float64Array(covered.length);
    for (const j of positions) shares[j] = ++counts[this.#orbitOf(j)] / this.#sizeAt(j);
    return positions.toSorted((a, b) => shares[a] - shares[b]);
  }

  #list(extra: number, count: number): Covering[] {
    const list = this.#lists.get(extra) ?? [];
    this.#lists.set(extra, list);
    const { rowCount: k, columnCount: n } = this.#generator();
    const { order, blocks } = this.#symmetry;
    const highest = ({ covered }: Covering): number => covered.reduce((a, b) => Math.max(a, b));
    while (list.length < count) {
      const [covered, random] = [
        list.at(-1)?.covered ?? new Int32Array(n),
        new Random(list.length),
      ];
      let best = this.#draw(extra, covered, random);
      // One coordinate too many in an orbit can cost a whole level, so an uneven window is drawn again.
      const even = Math.ceil(((list.length + 1) * (k + extra)) / blocks);
      for (let tries = order > 1 ? MOST_DRAWS : 0; tries > 1 && highest(best) > even; tries--) {
        const other = this.#draw(extra, covered, random);
        if (highest(other) < highest(best)) best = other;
      }
      list.push(best);
    }
    return list;
  }

  #draw(extra: number, before: Int32Array, random: Random): Covering {
    const [generator, covered, n] = [this.#generator(), before.slice(), before.length];
    const order = this.#byNeed(shuffled(range(n), random), covered);
    const matrix = generator.selectColumns(order).echelonForm();
    for (const pivot of matrix.pivots()) covered[this.#orbitOf(order[pivot])]++;
    const others = this.#byNeed(
      complement(matrix.pivots(), n).map((i) => order[i]),
      covered,
    );
    for (const position of others.slice(0, extra)) covered[this.#orbitOf(position)]++;
    const columnOf = new Map(order.map((position, column) => [position, column]));
    return { matrix, order, redundant: others.map((j) => columnOf.get(j) as number), covered };
  }
}
