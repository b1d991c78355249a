/** A minimal code as a field. Its non-zero words are the powers of one γ, and a symmetry acts on their logarithms. */

import { Matrix, UnivariatePolynomial, type Vector } from "@mc/field";
import { primeFactors, range } from "@mc/field/internal/integers";
import { lazy } from "@mc/field/internal/values";
import type { QuotientRing } from "@mc/ring";
import { gridOf, twistOf } from "@mc/ring/internal/grid";
import { unitExponents } from "@mc/ring/internal/terms";
import { idempotentWithZeros, orbitOf, pointsOf } from "@mc/ring/internal/zeros";

export class Component {
  readonly dimension: number;
  /** The number of non-zero words. */
  readonly units: number;
  readonly #ring: QuotientRing;
  /** Its non-zeros: h, qh, q²h, … */
  readonly #orbit: readonly number[];
  /** 1, z, …, z^dimension, for a monomial z that generates the field. */
  readonly #powers = lazy(() => this.#findPowers());
  readonly #logarithms = lazy(() => this.#findLogarithms());

  constructor(ring: QuotientRing, h: number) {
    this.#ring = ring;
    this.#orbit = orbitOf(ring, h);
    this.dimension = this.#orbit.length;
    this.units = ring.field.order ** this.dimension - 1;
  }

  get basis(): Vector[] {
    return this.#powers().slice(0, -1);
  }

  /** γ^logarithm. This and the rest need fewer than 2^26 units. */
  wordAt(logarithm: number): Vector {
    const { gamma, modulus } = this.#logarithms();
    const power = gamma.pow(logarithm, modulus);
    return this.basis.map((word, i) => word.scale(power.coefficient(i))).reduce((a, b) => a.add(b));
  }

  /** What a translation, with that power of the field's primitive element, adds to a logarithm. */
  shiftOf(translation: number, scalar: number): number {
    const { ofVariables, ofScalar } = this.#logarithms();
    const grid = gridOf(this.#ring);
    return ofVariables.reduce(
      (sum, step, i) => (sum + grid.coordinate(translation, i) * step) % this.units,
      scalar * ofScalar,
    );
  }

  /** What xᵢ ↦ xᵢ^μᵢ multiplies a logarithm by, or `undefined` if it leads to another component. */
  factorOf(multiplier: readonly number[]): number | undefined {
    const j = this.#orbit.indexOf(pointsOf(this.#ring).power(this.#orbit[0], multiplier));
    return j < 0 ? undefined : this.#ring.field.order ** j % this.units;
  }

  #findPowers(): Vector[] {
    const ring = this.#ring;
    const points = pointsOf(ring);
    const { order, weights } = points.directionOf(this.#orbit[0]);
    // Up to a constant, some monomial takes a value of the full order.
    const modulus = order / points.step;
    const phases = gridOf(ring).tabulate((i, t) => (weights[i] * t) % order);
    const z = phases.findIndex((phase) => phase % modulus === 1 % modulus);
    const zeros = new Uint8Array(ring.length).fill(1);
    for (const h of this.#orbit) zeros[h] = 0;
    const powers = [idempotentWithZeros(ring, zeros).toVector()];
    for (let i = 0; i < this.dimension; i++) powers.push(twistOf(ring).shift(powers[i], z));
    return powers;
  }

  #findLogarithms(): {
    gamma: UnivariatePolynomial;
    modulus: UnivariatePolynomial;
    ofVariables: number[];
    ofScalar: number;
  } {
    const { field, rho } = this.#ring;
    const { dimension: m, units } = this;
    const [q, primes] = [field.order, primeFactors(units)];
    const from = (coefficients: number[]): UnivariatePolynomial =>
      UnivariatePolynomial.from(field, coefficients);
    const columns = Matrix.from(field, this.basis).transpose();
    const inBasis = (word: Vector): UnivariatePolynomial =>
      from((columns.solve(word) as Vector).toArray());
    const modulus = UnivariatePolynomial.monomial(field, m).sub(inBasis(this.#powers()[m]));
    const one = from([1]);
    let gamma = one;
    for (let i = m > 1 ? q : 1; primes.some((r) => gamma.pow(units / r, modulus).equals(one)); i++)
      gamma = from(range(m).map((j) => Math.floor(i / q ** j) % q));
    const logarithm = (element: UnivariatePolynomial, order: number): number => {
      const step = gamma.pow(units / order, modulus);
      let count = 0;
      for (let power = one; !power.equals(element); power = power.mul(step).mod(modulus)) count++;
      return (count * units) / order;
    };
    const [unit, { order }] = [
      this.#ring.from(this.basis[0]),
      pointsOf(this.#ring).directionOf(this.#orbit[0]),
    ];
    return {
      gamma,
      modulus,
      ofVariables: rho.map((_, i) =>
        logarithm(inBasis(unit.shift(unitExponents(rho.length, i)).toVector()), order),
      ),
      ofScalar: logarithm(from([field.primitiveElement]), q - 1),
    };
  }
}
