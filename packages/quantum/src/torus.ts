/**
 * The monomials of a bicycle code: the integer exponents modulo a lattice. Let the lattice have an upper triangular
 * basis with diagonal d₁, …, d_s. The monomials are then numbered by their exponents with 0 ≤ eᵢ < dᵢ, in ascending
 * lexicographic order. For a plain torus the dᵢ are the ρᵢ.
 */

import { GF, InputError, LIMITS } from "@mc/field";
import { badArgument, requireList, requireWithin } from "@mc/field/internal/checks";
import { lazy } from "@mc/field/internal/values";
import { type QuotientRing, quotientRing, type RingElement } from "@mc/ring";
import { Grid, gridOf } from "@mc/ring/internal/grid";
import { unitExponents } from "@mc/ring/internal/terms";
import { parseElement } from "@mc/ring/internal/text";
import { cyclicFactorsOf, triangular, volumeOf } from "./lattice";

export class Torus {
  readonly size: number;
  /** The dᵢ. */
  readonly sides: readonly number[];
  /** Its group algebra, with the cyclic factors as variables. On a plain torus those are the user's. */
  readonly ring: QuotientRing;
  readonly #basis: readonly (readonly number[])[];
  readonly #grid: Grid;
  /** The exponents in `ring` of each variable, on a twisted torus. */
  readonly #images?: readonly (readonly number[])[];
  readonly #fromRing = lazy(() => {
    const positions = new Int32Array(this.size);
    for (let g = 0; g < this.size; g++) positions[this.#toRing(g)] = g;
    return positions;
  });

  private constructor(ring: QuotientRing, basis: number[][], images?: number[][]) {
    this.sides = Object.freeze(basis.map((row, i) => row[i]));
    [this.ring, this.size, this.#basis, this.#images] = [ring, ring.length, basis, images];
    this.#grid = new Grid(this.sides);
  }

  static plain(ring: QuotientRing): Torus {
    if (ring.field.order !== 2)
      throw new InputError(`a bicycle code is binary, got a ring over ${ring.field}`);
    return new Torus(
      ring,
      ring.rho.map((period, i) => unitExponents(ring.rho.length, i, period).slice()),
    );
  }

  /** Each row is the exponents of a monomial that equals 1. */
  static twisted(lattice: readonly (readonly number[])[]): Torus {
    requireList("lattice", lattice);
    const s = lattice[0]?.length;
    if (
      !s ||
      !lattice.every(
        (row) => Array.isArray(row) && row.length === s && row.every(Number.isSafeInteger),
      )
    )
      throw badArgument("lattice", "rows of integers, with one for each variable", lattice);
    requireWithin("the number of variables of a lattice", s, 32, "use rho");
    const basis = triangular(lattice, s);
    if (!basis)
      throw badArgument("lattice", `${s} independent rows, so that the torus is finite`, lattice);
    requireWithin("the size of the torus", volumeOf(basis), LIMITS.length, "use a smaller lattice");
    const { orders, images } = cyclicFactorsOf(basis);
    return new Torus(
      quotientRing(GF(2), orders),
      basis.map((row) => row.map(Number)),
      images,
    );
  }

  exponentsAt(g: number): number[] {
    return this.#grid.exponentsAt(g);
  }

  add(g: number, h: number): number {
    if (!this.#images) return this.#grid.add(g, h);
    return this.#reduce(
      this.sides.map((_, i) => this.#grid.coordinate(g, i) + this.#grid.coordinate(h, i)),
    );
  }

  negate(g: number): number {
    return this.#reduce(this.exponentsAt(g).map((e) => -e));
  }

  parse(text: string): RingElement {
    return parseElement(
      this.ring,
      text,
      this.#images?.map((image) => this.ring.positionOf(image)),
    );
  }

  /** The monomials of an element of `ring`. */
  supportOf(element: RingElement): number[] {
    const support = element.toVector().support();
    return this.#images ? support.map((position) => this.#fromRing()[position]) : support;
  }

  /** The index of the subgroup that some monomials generate. */
  indexOf(generators: readonly number[]): number {
    const rows = [...this.#basis, ...generators.map((g) => this.exponentsAt(g))];
    return volumeOf(triangular(rows, this.sides.length) as bigint[][]);
  }

  #reduce(exponents: number[]): number {
    for (const [i, row] of this.#basis.entries()) {
      const times = Math.floor(exponents[i] / row[i]);
      for (let j = i; times !== 0 && j < row.length; j++) exponents[j] -= times * row[j];
    }
    return this.#grid.positionOf(exponents);
  }

  #toRing(g: number): number {
    const images = this.#images as number[][];
    const sums = this.sides.map((_, j) =>
      images.reduce((sum, image, i) => sum + this.#grid.coordinate(g, i) * image[j], 0),
    );
    return gridOf(this.ring).positionOf(sums);
  }
}
