/** An ideal of a quotient ring. Each view of it is computed on first use, by the cheapest route. */

import { LIMITS, McError, type UnivariatePolynomial, type Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { lcm, multiplicativeOrder } from "@mc/field/internal/integers";
import { strideOf } from "@mc/field/internal/packing";
import { Random, randomVector } from "@mc/field/internal/random";
import { cyclicModulus, SPLITTING_LIMIT } from "@mc/field/internal/roots";
import { lazy } from "@mc/field/internal/values";
import type { BudgetOptions, GroebnerBasis } from "@mc/groebner";
import { finish, partOf, type Steps } from "@mc/linear/internal/jobs";
import {
  type MonomialOrder,
  type Polynomial,
  polynomialRing,
  type QuotientRing,
  type RingElement,
} from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";
import { outlineOf } from "@mc/ring/internal/text";
import { commonZeros } from "@mc/ring/internal/zeros";
import { type Basis, pivotPlaces } from "./basis";
import { generatorWithZeros } from "./from-zeros";
import { HermiteBasis, requireBasisMemory } from "./hermite-basis";
import { Layout, type Orientation } from "./layout";
import { lexBasis } from "./lex-basis";
import { cheapestAxis } from "./pieces";
import { PolynomialCode } from "./polynomial-code";
import { HIGHEST_SPARSE_DEGREE, lowDegreeForm, SmallQuotient } from "./small-quotient";
import { SparseBasis } from "./sparse-basis";
import { findStaircase, type Staircase } from "./staircase";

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
  readonly #bases: Partial<Record<Orientation, Basis>> = {};
  /** The generators, if they were given as polynomials of low degree. */
  #polynomials?: readonly Polynomial[];
  readonly #smallQuotient = lazy(() => this.#findSmallQuotient());

  private constructor(
    readonly ring: QuotientRing,
    readonly givenByZeros: boolean,
    /** Whether its generators cost nothing to find. */
    readonly givenByGenerators = false,
  ) {}

  /** A family that knows its dimension need not build its generators until they are used. */
  static generatedBy(
    ring: QuotientRing,
    generators: readonly RingElement[] | (() => readonly RingElement[]),
    dimension?: number,
  ): Ideal {
    const ideal = new Ideal(ring, false, typeof generators !== "function");
    ideal.#generators = generators;
    ideal.#dimension = dimension;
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
    ideal.#dimension = zeros.reduce((count, zero) => count - zero, ring.length);
    return ideal;
  }

  get generators(): readonly RingElement[] {
    if (typeof this.#generators === "function") this.#generators = this.#generators();
    return this.#generators;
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
    return this.#dimension ?? finish(this.findDimension());
  }

  /** deg g at each place, in the canonical orientation. */
  get degrees(): Int32Array {
    return (this.#smallQuotient() ? this.basis() : finish(this.#findStaircase("canonical")))
      .degrees;
  }

  basis(orientation: Orientation = "canonical"): Basis {
    return this.#bases[orientation] ?? finish(this.findBasis(orientation));
  }

  groebnerBasis(order: MonomialOrder, options?: BudgetOptions): GroebnerBasis {
    return (
      this.#smallQuotient()?.groebnerBasis(order, options) ??
      lexBasis(this.basis("lex")).withOrder(order, options)
    );
  }

  *findDimension(): Steps<number> {
    const small = this.#dimension === undefined ? this.#smallQuotient() : undefined;
    if (small) this.#dimension = this.ring.length - small.codimension;
    this.#dimension ??= (yield* this.#findStaircase(
      cheapestAxis(this.ring) || "canonical",
    )).dimension;
    return this.#dimension;
  }

  *findBasis(orientation: Orientation = "canonical"): Steps<Basis> {
    this.#bases[orientation] ??= yield* this.#buildBasis(new Layout(this.ring, orientation));
    return this.#bases[orientation];
  }

  /** The basis that a Groebner basis is read from, where one is needed. */
  *prepareGroebnerBasis(): Steps<void> {
    if (!this.#smallQuotient()) yield* this.findBasis("lex");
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

  *#findStaircase(orientation: Orientation): Steps<Staircase> {
    const words = (): Vector[] => this.generators.map((generator) => generator.toVector());
    this.#staircases[orientation] ??= yield* findStaircase(
      new Layout(this.ring, orientation),
      words(),
    );
    this.#dimension = this.#staircases[orientation].dimension;
    return this.#staircases[orientation];
  }

  *#buildBasis(layout: Layout): Steps<Basis> {
    const isCanonical = layout.orientation === "canonical";
    const small =
      isCanonical && layout.places.size * layout.rowBytes() > SMALL_BASIS && this.#smallQuotient();
    if (small) return small.idealBasis();
    // A basis that cannot fit is refused before any work. A word of weight w has n/w independent shifts or more.
    const weights = this.hasGenerators
      ? this.generators.map((generator) => generator.toVector().weight)
      : [Infinity];
    const mayStream =
      isCanonical &&
      layout.places.size * layout.rowBytes() <= MOST_STREAMED &&
      weights.every((weight) => weight <= HIGHEST_SPARSE_DEGREE);
    const least =
      this.#dimension ??
      weights.reduce((most, weight) => Math.max(most, this.ring.length / (weight || Infinity)), 0);
    if (!mayStream) requireBasisMemory(layout, least / layout.degree);
    const staircase = yield* partOf(this.#findStaircase(layout.orientation), 0, 0.3);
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
