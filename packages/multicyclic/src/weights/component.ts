/** A minimal code as a field. Its non-zero words are the powers of one γ, and a symmetry acts on their logarithms. */

import { Matrix, UnivariatePolynomial, type Vector } from "@mc/field";
import { gcd, lcm, powerMod, primeFactors, range } from "@mc/field/internal/integers";
import { lazy } from "@mc/field/internal/values";
import type { QuotientRing } from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";
import { idempotentWithZeros, orbitOf } from "@mc/ring/internal/zeros";

/** The position of (a₁b₁, …, a_s b_s). */
export function timesByAxis(ring: QuotientRing, a: number, b: number): number {
  const grid = gridOf(ring);
  return grid.positionOf(ring.rho.map((_, i) => grid.coordinate(a, i) * grid.coordinate(b, i)));
}

export class Component {
  readonly dimension: number;
  /** The number of non-zero words. */
  readonly units: number;
  readonly #ring: QuotientRing;
  /** Its non-zeros: h, qh, q²h, … */
  readonly #orbit: readonly number[];
  /** A translation t acts as z^phases[t], where z has this order. */
  readonly #character = lazy(() => this.#findCharacter());
  /** 1, z, …, z^dimension */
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
    const { ofZ, ofScalar } = this.#logarithms();
    return (this.#character().phases[translation] * ofZ + scalar * ofScalar) % this.units;
  }

  /** What xᵢ ↦ xᵢ^μᵢ multiplies a logarithm by, or `undefined` if it leads to another component. */
  factorOf(multiplier: number): number | undefined {
    const j = this.#orbit.indexOf(timesByAxis(this.#ring, multiplier, this.#orbit[0]));
    return j < 0 ? undefined : powerMod(this.#ring.field.order, j, this.units);
  }

  #findCharacter(): { order: number; phases: Int32Array } {
    const grid = gridOf(this.#ring);
    const h = grid.exponentsAt(this.#orbit[0]);
    const order = grid.rho.reduce((all, period, i) => lcm(all, period / gcd(period, h[i])), 1);
    const phases = grid.tabulate((i, t) => (((h[i] * order) / grid.rho[i]) * t) % order);
    return { order, phases: phases.map((phase) => phase % order) };
  }

  #findPowers(): Vector[] {
    const ring = this.#ring;
    const { order, phases } = this.#character();
    const zeros = new Uint8Array(ring.length).fill(1);
    for (const h of this.#orbit) zeros[h] = 0;
    const [powers, z] = [[idempotentWithZeros(ring, zeros).toVector()], phases.indexOf(1 % order)];
    for (let i = 0; i < this.dimension; i++) powers.push(gridOf(ring).shift(powers[i], z));
    return powers;
  }

  #findLogarithms(): {
    gamma: UnivariatePolynomial;
    modulus: UnivariatePolynomial;
    ofZ: number;
    ofScalar: number;
  } {
    const { field } = this.#ring;
    const { dimension: m, units } = this;
    const [q, primes] = [field.order, primeFactors(units)];
    const from = (coefficients: number[]): UnivariatePolynomial =>
      UnivariatePolynomial.from(field, coefficients);
    const rest = Matrix.from(field, this.basis).transpose().solve(this.#powers()[m]) as Vector;
    const modulus = UnivariatePolynomial.monomial(field, m).sub(from(rest.toArray()));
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
    return {
      gamma,
      modulus,
      ofZ: logarithm(from([0, 1]).mod(modulus), this.#character().order),
      ofScalar: logarithm(from([field.primitiveElement]), q - 1),
    };
  }
}
