/** An ideal of a quotient ring. Each view of it is computed on first use, by the cheapest route. */

import type { UnivariatePolynomial } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { lcm, multiplicativeOrder } from "@mc/field/internal/integers";
import { strideOf } from "@mc/field/internal/packing";
import { Random, randomVector } from "@mc/field/internal/random";
import { cyclicModulus, SPLITTING_LIMIT } from "@mc/field/internal/roots";
import type { QuotientRing, RingElement } from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";
import { commonZeros } from "@mc/ring/internal/zeros";
import { generatorWithZeros } from "./from-zeros";
import { HermiteBasis, requireBasisMemory } from "./hermite-basis";
import { Layout, type Orientation } from "./layout";
import { PolynomialCode } from "./polynomial-code";
import { Staircase } from "./staircase";

/** Field operations that the zeros may cost where they are a help and not the point: under a second. */
const CHEAP_ZEROS = 2e8;

export function requireGenerators(ring: QuotientRing, count: number): void {
  requireMemory(
    "the generators of the code",
    2 * count * strideOf(ring.field, ring.length),
    "use a smaller code, or fewer generators",
  );
}

export class Ideal {
  #generators: readonly RingElement[] | (() => readonly RingElement[]) = () => [
    generatorWithZeros(this.ring, this.zeros),
  ];
  /** A 1 at the position of every zero. */
  #zeros?: Uint8Array;
  #dimension?: number;
  #dual?: Ideal;
  #polynomialCode?: PolynomialCode;
  readonly #staircases: Partial<Record<Orientation, Staircase>> = {};
  readonly #bases: Partial<Record<Orientation, HermiteBasis>> = {};

  private constructor(
    readonly ring: QuotientRing,
    readonly givenByZeros: boolean,
  ) {}

  /** A family that knows its dimension need not build its generators until they are used. */
  static generatedBy(
    ring: QuotientRing,
    generators: readonly RingElement[] | (() => readonly RingElement[]),
    dimension?: number,
  ): Ideal {
    const ideal = new Ideal(ring, false);
    ideal.#generators = generators;
    ideal.#dimension = dimension;
    return ideal;
  }

  /** The zeros must be a union of orbits. */
  static vanishingOn(ring: QuotientRing, zeros: Uint8Array): Ideal {
    const ideal = new Ideal(ring, true);
    ideal.#zeros = zeros;
    ideal.#dimension = zeros.reduce((count, zero) => count - zero, ring.length);
    return ideal;
  }

  get generators(): readonly RingElement[] {
    if (typeof this.#generators === "function") this.#generators = this.#generators();
    return this.#generators;
  }

  get hasGenerators(): boolean {
    return typeof this.#generators !== "function";
  }

  get zeros(): Uint8Array {
    this.#zeros ??= commonZeros(this.ring, this.generators);
    return this.#zeros;
  }

  /** The zeros, if there are any and they take little time. The answer never depends on what is cached. */
  get cheapZeros(): Uint8Array | undefined {
    const { isSemisimple, rho, length, field } = this.ring;
    if (!isSemisimple) return undefined;
    if (this.givenByZeros) return this.zeros;
    const order = rho.reduce(lcm);
    const weights = this.generators.map((generator) => generator.toVector().weight);
    const work = weights.reduce(
      (sum, weight) => sum + length * Math.min(weight, order) + (weight * length * 4) / order,
      0,
    );
    const splitting = order * multiplicativeOrder(field.order, order);
    return work + splitting <= CHEAP_ZEROS && order <= SPLITTING_LIMIT / 4 ? this.zeros : undefined;
  }

  get dimension(): number {
    // Any orientation gives the dimension. The longer the polynomials, the fewer the places.
    const { rho } = this.ring;
    this.#dimension ??= this.staircase(
      rho[rho.length - 1] > 8 * rho[0] ? "echelon" : "canonical",
    ).dimension;
    return this.#dimension;
  }

  staircase(orientation: Orientation = "canonical"): Staircase {
    this.#staircases[orientation] ??= new Staircase(
      new Layout(this.ring, orientation),
      this.generators.map((generator) => generator.toVector()),
    );
    return this.#staircases[orientation];
  }

  basis(orientation: Orientation = "canonical"): HermiteBasis {
    if (!this.#bases[orientation]) {
      const layout = new Layout(this.ring, orientation);
      requireBasisMemory(layout, this.#leastDimension() / layout.degree);
      this.#bases[orientation] = new HermiteBasis(this.staircase(orientation));
    }
    return this.#bases[orientation];
  }

  /** The monic generator, in a ring of one variable. For the zero ideal it is x^n − 1. */
  get generatorPolynomial(): UnivariatePolynomial {
    const { ring } = this;
    if (this.dimension === 0) return cyclicModulus(ring.field, ring.length);
    return ring.from(this.basis().row(0)).toUnivariate();
  }

  /** For a cyclic code that is neither zero nor everything. */
  get polynomialCode(): PolynomialCode | undefined {
    const { rho, length } = this.ring;
    if (rho.length > 1 || this.dimension === 0 || this.dimension === length) return undefined;
    this.#polynomialCode ??= new PolynomialCode(this.generatorPolynomial, length);
    return this.#polynomialCode;
  }

  dual(): Ideal {
    if (!this.#dual) {
      this.#dual = this.givenByZeros
        ? this.#dualByZeros()
        : Ideal.generatedBy(this.ring, () => this.#dualWords(), this.ring.length - this.dimension);
      this.#dual.#dual = this;
    }
    return this.#dual;
  }

  /** Lets a basis that cannot fit be refused before any work. A word of weight w has n/w independent shifts or more. */
  #leastDimension(): number {
    if (this.#dimension !== undefined) return this.#dimension;
    const lightest = this.generators.reduce(
      (least, generator) => Math.min(least, generator.toVector().weight || Infinity),
      Infinity,
    );
    return this.ring.length / lightest;
  }

  /** h is a zero of the dual exactly when −h is no zero of the code. */
  #dualByZeros(): Ideal {
    const opposite = gridOf(this.ring).negation();
    return Ideal.vanishingOn(
      this.ring,
      this.zeros.map((_, h) => 1 - this.zeros[opposite[h]]),
    );
  }

  /** A few random words of the dual generate it, and the dimension proves when they do. */
  #dualWords(): RingElement[] {
    const { ring } = this;
    const random = new Random(ring.length);
    const words: RingElement[] = [];
    for (let count = 2; ; count *= 2) {
      while (words.length < count)
        words.push(
          ring.from(this.basis().orthogonalize(randomVector(ring.field, ring.length, random))),
        );
      if (Ideal.generatedBy(ring, words).dimension === ring.length - this.dimension) return words;
    }
  }
}
