/** An ideal of a quotient ring. Each view of it is computed on first use, by the cheapest route. */

import { LIMITS, McError, type UnivariatePolynomial, type Vector } from "@mc/field";
import { multiplicativeOrder } from "@mc/field/internal/integers";
import { cyclicModulus, SPLITTING_LIMIT } from "@mc/field/internal/roots";
import { lazy } from "@mc/field/internal/values";
import type { BudgetOptions, GroebnerBasis } from "@mc/groebner";
import { partOf, type Steps } from "@mc/linear/internal/jobs";
import {
  type MonomialOrder,
  type Polynomial,
  polynomialRing,
  type QuotientRing,
  type RingElement,
} from "@mc/ring";
import { retwisted } from "@mc/ring/internal/grid";
import { outlineOf } from "@mc/ring/internal/text";
import { commonZeros, pointsOf } from "@mc/ring/internal/zeros";
import { type Basis, pivotPlaces } from "./basis";
import { generatorWithZeros } from "./from-zeros";
import { HermiteBasis, requireBasisMemory } from "./hermite-basis";
import type { Layout } from "./layout";
import { lexBasis } from "./lex-basis";
import { Module } from "./module";
import { PolynomialCode } from "./polynomial-code";
import { HIGHEST_SPARSE_DEGREE, lowDegreeForm, SmallQuotient } from "./small-quotient";
import { SparseBasis } from "./sparse-basis";

/** Field operations that the zeros may cost where they are a help and not the point: under a second. */
const CHEAP_ZEROS = 2e8;

/** A shorter ideal costs little either way. */
const LEAST_SPARSE_LENGTH = 2 ** 14;
/** A basis of more bytes than this is written as terms, where those are at hand. */
const SMALL_BASIS = 2 ** 20;
/** From a staircase, each element is formed whole before it is kept as terms. So many bytes of that take minutes. */
const MOST_STREAMED = 2 ** 34;

const mayBeSparse = ({ length, rho }: QuotientRing): boolean =>
  length >= LEAST_SPARSE_LENGTH && rho.length > 1;

export class Ideal extends Module {
  #generators: readonly RingElement[] | (() => readonly RingElement[]) = () => [
    generatorWithZeros(this.ring, this.zeros),
  ];
  /** A 1 at the position of every zero. */
  #zeros?: Uint8Array;
  #dual?: Ideal;
  #polynomialCode?: PolynomialCode;
  /** The generators, if they were given as polynomials of low degree. */
  #polynomials?: readonly Polynomial[];
  readonly #smallQuotient = lazy(() => this.#findSmallQuotient());

  private constructor(
    ring: QuotientRing,
    readonly givenByZeros: boolean,
    /** Whether its generators cost nothing to find. */
    readonly givenByGenerators = false,
  ) {
    super(ring, 1);
  }

  /** A family that knows its dimension need not build its generators until they are used. */
  static generatedBy(
    ring: QuotientRing,
    generators: readonly RingElement[] | (() => readonly RingElement[]),
    dimension?: number,
  ): Ideal {
    const ideal = new Ideal(ring, false, typeof generators !== "function");
    ideal.#generators = generators;
    ideal.knownDimension = dimension;
    return ideal;
  }

  /** `undefined` unless the texts are polynomials of low degree in a long ring, which need not become words. */
  static generatedByTexts(ring: QuotientRing, texts: readonly unknown[]): Ideal | undefined {
    const isLow = (text: unknown): boolean =>
      typeof text === "string" && outlineOf(ring, text).degree <= HIGHEST_SPARSE_DEGREE;
    if (!mayBeSparse(ring) || ring.rho.length > 3 || !texts.every(isLow)) return undefined;
    const P = polynomialRing(ring.field, ring.variables);
    let polynomials: Polynomial[];
    try {
      polynomials = texts.map((text) => P.parse(text as string));
    } catch (error) {
      // The quotient ring takes more, such as (x^-1)^0, and has its own messages.
      if (error instanceof McError) return undefined;
      throw error;
    }
    const ideal = new Ideal(ring, false, true);
    ideal.#generators = () => polynomials.map((f) => ring.from(f));
    ideal.#polynomials = polynomials;
    return ideal;
  }

  /** The zeros must be a union of orbits. */
  static vanishingOn(ring: QuotientRing, zeros: Uint8Array): Ideal {
    const ideal = new Ideal(ring, true);
    ideal.#zeros = zeros;
    ideal.knownDimension = zeros.reduce((count, zero) => count - zero, ring.length);
    return ideal;
  }

  get generators(): readonly RingElement[] {
    if (typeof this.#generators === "function") this.#generators = this.#generators();
    return this.#generators;
  }

  get words(): Vector[] {
    return this.generators.map((generator) => generator.toVector());
  }

  get hasGenerators(): boolean {
    return typeof this.#generators !== "function" || this.#polynomials !== undefined;
  }

  get zeros(): Uint8Array {
    this.#zeros ??= commonZeros(this.ring, this.generators);
    return this.#zeros;
  }

  /** The zeros, if there are any and they take little time. The answer never depends on what is cached. */
  get cheapZeros(): Uint8Array | undefined {
    const { isSemisimple, length, field } = this.ring;
    if (!isSemisimple) return undefined;
    if (this.givenByZeros) return this.zeros;
    const { order } = pointsOf(this.ring);
    if (order > SPLITTING_LIMIT / 4) return undefined;
    const weights = this.words.map((word) => word.weight);
    const work = weights.reduce(
      (sum, weight) => sum + length * Math.min(weight, order) + (weight * length * 4) / order,
      0,
    );
    const splitting = order * multiplicativeOrder(field.order, order);
    return work + splitting <= CHEAP_ZEROS ? this.zeros : undefined;
  }

  override get degrees(): Int32Array {
    return this.#smallQuotient() ? this.basis().degrees : super.degrees;
  }

  groebnerBasis(order: MonomialOrder, options?: BudgetOptions): GroebnerBasis {
    return (
      this.#smallQuotient()?.groebnerBasis(order, options) ??
      lexBasis(this.basis("lex")).withOrder(order, options)
    );
  }

  override *findDimension(): Steps<number> {
    const small = this.knownDimension === undefined ? this.#smallQuotient() : undefined;
    if (small) this.knownDimension = this.ring.length - small.codimension;
    return yield* super.findDimension();
  }

  /** The basis that a Groebner basis is read from, where one is needed. */
  *prepareGroebnerBasis(): Steps<void> {
    if (!this.#smallQuotient()) yield* this.findBasis("lex");
  }

  /** The monic generator, in a ring of one variable. For the zero ideal it is x^n − λ. */
  get generatorPolynomial(): UnivariatePolynomial {
    const { ring } = this;
    if (this.dimension === 0) return cyclicModulus(ring.field, ring.length, ring.twist[0]);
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
      const ring = retwisted(this.ring, -1);
      const spanOf = (words: Vector[]): Ideal =>
        Ideal.generatedBy(
          ring,
          words.map((word) => ring.from(word)),
        );
      // The zeros of the dual are the inverses of the points that are no zeros of the code.
      this.#dual = this.givenByZeros
        ? Ideal.vanishingOn(
            ring,
            this.zerosToThe(-1, ring).map((zero) => 1 - zero),
          )
        : Ideal.generatedBy(
            ring,
            () => this.dualSpan(spanOf).generators,
            ring.length - this.dimension,
          );
      this.#dual.#dual = this;
    }
    return this.#dual;
  }

  /** That power of each zero, as a point of the ring that holds them. */
  zerosToThe(exponent: number, ring: QuotientRing): Uint8Array {
    return pointsOf(this.ring).powersOf(this.zeros, exponent, pointsOf(ring));
  }

  protected override *buildBasis(layout: Layout): Steps<Basis> {
    const isCanonical = layout.orientation === "canonical";
    const small =
      isCanonical && layout.places.size * layout.rowBytes() > SMALL_BASIS && this.#smallQuotient();
    if (small) return small.idealBasis();
    // A basis that cannot fit is refused before any work. A word of weight w has n/w independent shifts or more.
    const weights = this.hasGenerators ? this.words.map((word) => word.weight) : [Infinity];
    const mayStream =
      isCanonical &&
      layout.places.size * layout.rowBytes() <= MOST_STREAMED &&
      weights.every((weight) => weight <= HIGHEST_SPARSE_DEGREE);
    const least =
      this.knownDimension ??
      weights.reduce((most, weight) => Math.max(most, this.ring.length / (weight || Infinity)), 0);
    if (!mayStream) requireBasisMemory(layout, least / layout.degree);
    const staircase = yield* partOf(this.findStaircase(layout.orientation), 0, 0.3);
    const fits =
      pivotPlaces(layout, staircase.degrees).length * layout.rowBytes() <= LIMITS.matrixBytes;
    return yield* partOf<Basis>(
      fits || !mayStream ? HermiteBasis.from(staircase) : SparseBasis.from(staircase),
      0.3,
      1,
    );
  }

  #findSmallQuotient(): SmallQuotient | undefined {
    const { ring } = this;
    if (!mayBeSparse(ring) || !this.hasGenerators) return undefined;
    const direct = this.#polynomials?.length
      ? SmallQuotient.of(ring, this.#polynomials)
      : undefined;
    if (direct || this.generators.length === 0) return direct;
    const P = polynomialRing(ring.field, ring.variables);
    const forms = this.generators.map((generator) => lowDegreeForm(P, generator));
    return forms.every((f) => f !== undefined) ? SmallQuotient.of(ring, forms) : undefined;
  }
}
