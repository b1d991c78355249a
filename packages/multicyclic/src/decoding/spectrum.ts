/** Syndromes as values at roots of unity, for the algebraic decoders. */
import type { Arithmetic, Vector } from "@mc/field";
import { buildVector } from "@mc/field/internal/packing";
import { type RootTable, rootTable } from "@mc/field/internal/roots";
import type { QuotientRing } from "@mc/ring";
import { type Grid, gridOf } from "@mc/ring/internal/grid";
import { pointsOf } from "@mc/ring/internal/zeros";

/** An element of the splitting field, in whichever representation `rootTable` chose. */
export type Value = unknown;

export class Spectrum {
  readonly field: Arithmetic<Value>;
  readonly grid: Grid;
  readonly roots: RootTable<Value>;
  /** The δᵢ, as powers of α. A twisted word is a plain one once entry g is multiplied by δ^g. */
  readonly origin: readonly number[];

  constructor(ring: QuotientRing) {
    this.roots = rootTable(ring.splittingField());
    this.field = this.roots.arithmetic;
    this.grid = gridOf(ring);
    this.origin = pointsOf(ring).logarithmsOf(0);
  }

  /** ξ^(h·g), for exponents h and a position g. */
  character(h: readonly number[], g: number): Value {
    const { grid } = this;
    const { powers } = this.roots;
    let phase = 0;
    for (let i = 0; i < h.length; i++)
      phase += ((h[i] * grid.coordinate(g, i)) % grid.rho[i]) * (powers.length / grid.rho[i]);
    return powers[phase % powers.length];
  }

  /** The function h ↦ word(δ·ξ^h). */
  valuesOf(word: Vector): (h: readonly number[]) => Value {
    const { field, grid } = this;
    const { powers, embed } = this.roots;
    const support = word.support();
    const symbols = support.map((position) => embed(word.get(position)));
    const phases = new Int32Array(grid.size);
    return (h) => {
      grid.tabulate((axis, c) => this.#phaseOf(h, axis, c), phases);
      let sum = field.zero;
      for (let j = 0; j < support.length; j++) {
        const power = powers[phases[support[j]] % powers.length];
        sum = field.add(sum, word.field.order === 2 ? power : field.mul(symbols[j], power));
      }
      return sum;
    };
  }

  /** The word less the error with values[i]/(δ·ξ^offset)^g at each position g, if those lie in the code's field. */
  subtract(
    word: Vector,
    positions: readonly number[],
    values: readonly Value[],
    offset: readonly number[],
  ): Vector | undefined {
    const { powers, project } = this.roots;
    const symbols = positions.map((g, i) => {
      const phase = this.grid
        .exponentsAt(g)
        .reduce((sum, c, axis) => sum + this.#phaseOf(offset, axis, c), 0);
      return project(this.field.div(values[i], powers[phase % powers.length]));
    });
    if (symbols.includes(undefined)) return undefined;
    return word.sub(
      buildVector(word.field, word.length, (set) => {
        for (const [i, position] of positions.entries()) set(position, symbols[i] as number);
      }),
    );
  }

  /** The logarithm of (δ·ξ^h)^c along one axis. */
  #phaseOf(h: readonly number[], axis: number, c: number): number {
    const [order, period] = [this.roots.powers.length, this.grid.rho[axis]];
    return ((this.origin[axis] + (h[axis] % period) * (order / period)) * c) % order;
  }
}
