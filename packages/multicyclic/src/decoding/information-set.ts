/**
 * Permutation and information-set decoding, with a guarantee.
 *
 * If some information sets cover the coordinates evenly, one of them holds no more than its share
 * of the errors. Trying every pattern of that size on each set must find the word. Without
 * erasures, the translates of one set cover evenly, and the word is translated in their place.
 */
import type { Matrix, Vector } from "@mc/field";
import {
  adoptVector,
  binomial,
  buildVector,
  entriesOf,
  matrixEntriesOf,
  newEntries,
  Random,
  range,
  strideOf,
  subsets,
} from "@mc/field/internal";
import { gridOf } from "@mc/ring/internal";
import type { Shape } from "../distance/plan";
import { kernel, type Space } from "../kernel";
import type { MulticyclicCode } from "../multicyclic-code";
import { BoundedDecoder } from "./bounded";
import { errorCount } from "./decoder";

/** Rough nanoseconds to rule out every pattern of t errors, by trying coefficients. */
function patternCost({ field, length: n, dimension: k }: Shape, t: number): number {
  const misses = Math.floor((t * k) / n);
  const row = 8 + strideOf(field, n) / 8;
  const patterns = range(misses + 1).reduce(
    (sum, w) => sum + binomial(k, w) * (field.order - 1) ** w,
    0,
  );
  return n * ((misses + 1) * (1000 + (k * row) / 2) + patterns * row);
}

/** The same by erasing blocks, which does not depend on the size of the field. */
function blockCost({ field, length: n, dimension: k }: Shape, t: number): number {
  return binomial(Math.ceil(n / 2), t) * (2e4 + 2 * t * (n - k) * (10 + strideOf(field, t) / 8));
}

export function informationSetCost(shape: Shape, t: number): number {
  return t === 0 ? 0 : Math.min(patternCost(shape, t), blockCost(shape, t));
}

/** A function that looks for an error with so many entries on the pivots of a matrix in echelon form. */
function errorFinder(
  w: Space,
  matrix: Matrix,
  most: number,
): (word: Vector, misses: number) => Vector | undefined {
  const { field, rowCount, columnCount } = matrix;
  const stride = strideOf(field, columnCount);
  const [rows, pivots] = [w.put(matrixEntriesOf(matrix)), w.put(Int32Array.from(matrix.pivots()))];
  const [input, error] = [w.allocate(stride), w.allocate(stride)];
  return (word, misses) => {
    w.write(input, entriesOf(word));
    if (!w.call.findError(input, rows, pivots, rowCount, stride, misses, most, error))
      return undefined;
    return adoptVector(field, columnCount, w.read(error, newEntries(field, columnCount)));
  };
}

export class InformationSetDecoder extends BoundedDecoder<MulticyclicCode> {
  #generator?: Matrix;

  constructor(code: MulticyclicCode, distance: number, name = "information-set") {
    super(name, code, distance);
  }

  protected search(word: Vector, erasures: readonly number[], most: number): Vector | undefined {
    const { code } = this;
    if (code.dimension === 0) return word.scale(0);
    if (blockCost(code, most) < patternCost(code, most))
      return this.#byBlocks(word, erasures, most);
    if (erasures.length > 0 && code.field.order === 2) return this.byFilling(word, erasures, most);
    this.#generator ??= code.generatorMatrix({ form: "rref" });
    const generator = this.#generator;
    return kernel.run(code.field, (w) =>
      erasures.length === 0
        ? this.#byTranslates(w, generator, word, most)
        : this.#byPuncturing(w, generator, word, erasures, most),
    );
  }

  #byTranslates(w: Space, generator: Matrix, word: Vector, most: number): Vector | undefined {
    const { ring, length: n, dimension: k } = this.code;
    const grid = gridOf(ring);
    const find = errorFinder(w, generator, most);
    for (let misses = 0; misses * n <= most * k; misses++) {
      for (let offset = 0; offset < n; offset++) {
        const error = find(grid.shift(word, offset), misses);
        if (error) return word.sub(grid.shift(error, grid.multiply(offset, -1)));
      }
    }
    return undefined;
  }

  /** Each new information set of the punctured code prefers the coordinates that are least covered so far. */
  #byPuncturing(
    w: Space,
    generator: Matrix,
    word: Vector,
    erasures: readonly number[],
    most: number,
  ): Vector | undefined {
    const { field, length: n } = this.code;
    const lost = new Set(erasures);
    const kept = range(n).filter((position) => !lost.has(position));
    const top = w.call.mark();
    for (let misses = 0; ; misses++) {
      const coverage = new Int32Array(n);
      const random = new Random(n);
      for (let sets = 1; sets <= kept.length; sets++) {
        const order = random
          .sample(kept.length, kept.length)
          .map((i) => kept[i])
          .sort((a, b) => coverage[a] - coverage[b]);
        const matrix = generator.selectColumns(order).echelonForm();
        w.call.release(top);
        const error = errorFinder(w, matrix, most)(word.select(order), misses);
        if (error) {
          const spread = buildVector(field, n, (set) => {
            for (const i of error.support()) set(order[i], error.get(i));
          });
          return this.erasureSolver.fill(word.sub(spread), erasures);
        }
        for (const pivot of matrix.pivots()) coverage[order[pivot]]++;
      }
      const worst = coverage
        .sort()
        .slice(-most)
        .reduce((sum, count) => sum + count, 0);
      if (worst < (misses + 1) * kept.length) return undefined;
    }
  }

  /** The errors touch at most `most` blocks, and erasing that many stays below the distance. */
  #byBlocks(word: Vector, erasures: readonly number[], most: number): Vector | undefined {
    const lost = new Set(erasures);
    const kept = range(this.code.length).filter((position) => !lost.has(position));
    const size = Math.floor((this.designedDistance - 1 - erasures.length) / most);
    const syndrome = this.code.syndrome(word);
    for (const blocks of subsets(Math.ceil(kept.length / size), most)) {
      const erased = blocks.flatMap((block) => kept.slice(block * size, (block + 1) * size));
      const candidate = this.erasureSolver.fill(word, erasures.concat(erased), syndrome);
      if (candidate && errorCount(word, candidate, erasures) <= most) return candidate;
    }
    return undefined;
  }
}
