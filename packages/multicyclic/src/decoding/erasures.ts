/** Erasures alone are a linear system: the syndrome must be a combination of their parity-check columns. */
import { Matrix, type Vector } from "@mc/field";
import { buildVector, requireMemory, strideOf } from "@mc/field/internal";
import type { LinearCode } from "../linear-code";

/** Columns are kept between words if all of them together fit in this many bytes. */
const KEPT_BYTES = 2 ** 25;

export class ErasureSolver {
  readonly #code: LinearCode;
  readonly #columns = new Map<number, Vector>();

  constructor(code: LinearCode) {
    this.#code = code;
  }

  /** The codeword that agrees with the word outside the erasures, if there is exactly one. */
  fill(word: Vector, erasures: readonly number[], syndrome?: Vector): Vector | undefined {
    const { field, length, dimension } = this.#code;
    if (erasures.length === 0) return this.#code.contains(word) ? word : undefined;
    if (erasures.length > length - dimension) return undefined;
    requireMemory(
      "the linear system of the erasures",
      4 * (erasures.length + 128) * strideOf(field, length - dimension),
      "use a shorter code",
    );
    const columns = [
      ...erasures.map((position) => this.#column(position)),
      syndrome ?? this.#code.syndrome(word),
    ];
    const system = Matrix.from(field, columns).transpose().echelonForm();
    // One solution: every erasure has a pivot, and the syndrome has none.
    if (system.rowCount !== erasures.length || system.pivots().includes(erasures.length))
      return undefined;
    return word.sub(
      buildVector(field, length, (set) => {
        for (const [i, position] of erasures.entries())
          set(position, system.get(i, erasures.length));
      }),
    );
  }

  #column(position: number): Vector {
    const { field, length, dimension } = this.#code;
    const column =
      this.#columns.get(position) ??
      this.#code.syndrome(buildVector(field, length, (set) => set(position, 1)));
    if (length * (strideOf(field, length - dimension) + 128) <= KEPT_BYTES)
      this.#columns.set(position, column);
    return column;
  }
}
