/** R = GF(q)[x₁, …, x_s]/⟨x₁^ρ₁ − λ₁, …, x_s^ρ_s − λ_s⟩, the ring whose ideals are the multicyclic codes. Without a twist, each λᵢ is 1. */

import {
  type Field,
  InputError,
  LIMITS,
  type SplittingField,
  splittingField,
  UnivariatePolynomial,
  Vector,
  type VectorLike,
} from "@mc/field";
import {
  badArgument,
  requireElement,
  requireField,
  requireInteger,
  requireList,
  requireOptions,
  requireSameField,
  requireWithin,
  show,
  toVector,
} from "@mc/field/internal/checks";
import {
  adoptVector,
  buildVector,
  getEntry,
  newEntries,
  setEntry,
} from "@mc/field/internal/packing";
import { Printable } from "@mc/field/internal/values";
import { parseElement } from "./element-parser";
import { Grid } from "./grid";
import { orbitLeaders, orbitOf } from "./orbits";
import type { Exponents } from "./orders";
import { Points } from "./points";
import { Polynomial, parseUnivariate } from "./polynomial";
import { RingElement } from "./ring-element";
import { Twist } from "./twist";
import { defaultVariables } from "./variables";

/** An element, its text, or its vector of coefficients. */
export type ElementLike = RingElement | string | VectorLike;

export interface RootOptions {
  /**
   * The minimal polynomial over GF(q) of γ, in place of Conway's. The roots of unity are its powers,
   * so it says what the zeros of a code mean. It changes nothing else.
   */
  readonly primitive?: UnivariatePolynomial | string;
}

export interface RingOptions extends RootOptions {
  /** λ₁, …, λ_s, non-zero field elements, for xᵢ^ρᵢ = λᵢ. Default: all 1. */
  readonly twist?: readonly number[];
}

function checkedTwist(field: Field, count: number, twist: readonly number[]): number[] {
  requireList("twist", twist);
  if (twist.length !== count)
    throw badArgument(
      "twist",
      `${count} field element${count > 1 ? "s" : ""}, one for each variable`,
      twist,
    );
  return Array.from(twist, (value, i) => {
    if (!Number.isInteger(value) || value < 1 || value >= field.order) {
      const hint = value === -1 ? `; −1 is ${field.neg(1)}` : "";
      throw new InputError(
        `twist[${i}] must be a non-zero element of ${field}, from 1 to ${field.order - 1}, got ${show(value)}${hint}`,
      );
    }
    return value;
  });
}

export class QuotientRing extends Printable {
  readonly field: Field;
  readonly rho: readonly number[];
  /** xᵢ^ρᵢ, which is 1 unless the ring is twisted. */
  readonly twist: readonly number[];
  /** n = ρ₁ ⋯ ρ_s: the dimension of the ring, and the length of its codes. */
  readonly length: number;
  readonly variables: readonly string[];
  /** Whether p divides no ρᵢ. Only then are there orbits and zeros. */
  readonly isSemisimple: boolean;
  /** As it was given in the options. */
  readonly primitive?: UnivariatePolynomial;
  /** @internal */
  readonly grid: Grid;
  /** @internal */
  readonly monomials: Twist;
  /** @internal */
  readonly points: Points;
  readonly #chosenRoots?: SplittingField;

  /** @internal */
  constructor(field: Field, rho: readonly number[], { primitive, twist }: RingOptions) {
    super();
    requireField(field);
    requireList("rho", rho);
    this.field = field;
    this.rho = Object.freeze(
      Array.from(rho, (period, i) => requireInteger(`rho[${i}]`, period, 1)),
    );
    this.variables = Object.freeze(defaultVariables(rho.length));
    this.grid = new Grid(this.rho);
    this.length = this.grid.size;
    requireWithin("the length ρ₁⋯ρ_s", this.length, LIMITS.length, "use smaller ρ");
    this.twist = Object.freeze(
      twist === undefined ? this.rho.map(() => 1) : checkedTwist(field, rho.length, twist),
    );
    this.monomials = new Twist(field, this.grid, this.twist);
    this.points = new Points(this.monomials, () => this.splittingField());
    this.isSemisimple = this.length % field.characteristic !== 0;
    if (primitive === undefined) return;
    requireSemisimple(this);
    this.primitive = typeof primitive === "string" ? parseUnivariate(field, primitive) : primitive;
    this.#chosenRoots = splittingField(field, this.points.order, { primitive: this.primitive });
  }

  get zero(): RingElement {
    return new RingElement(this, Vector.zero(this.field, this.length));
  }

  get one(): RingElement {
    return this.monomial(this.exponentsAt(0));
  }

  monomial(exponents: Exponents, coefficient = 1): RingElement {
    requireElement(this.field, "coefficient", coefficient);
    const position = this.positionOf(exponents);
    return new RingElement(
      this,
      buildVector(this.field, this.length, (set) =>
        set(position, this.field.mul(coefficient, this.monomials.ofExponents(exponents))),
      ),
    );
  }

  /** Powers are reduced as they are computed, so exponents may be negative or of any size. An integer is taken mod p. */
  parse(text: string): RingElement {
    return parseElement(this, text);
  }

  /** A polynomial in as many variables is reduced, whatever their names. */
  from(value: ElementLike | Polynomial | UnivariatePolynomial): RingElement {
    if (typeof value === "string") return this.parse(value);
    if (value instanceof Polynomial || value instanceof UnivariatePolynomial)
      return this.#reduce(value);
    if (!(value instanceof RingElement))
      return new RingElement(this, toVector(this.field, "an element", value, this.length));
    if (this.equals(value.ring))
      return value.ring.primitive === this.primitive
        ? value
        : new RingElement(this, value.toVector());
    throw new InputError(`the element must be in ${this}, got one in ${value.ring}`);
  }

  /** The coordinate of x^exponents, from 0. Each exponent is taken modulo its ρᵢ. */
  positionOf(exponents: Exponents): number {
    requireList("exponents", exponents);
    if (exponents.length !== this.rho.length || !exponents.every(Number.isSafeInteger)) {
      throw badArgument(
        "exponents",
        `${this.rho.length} integer${this.rho.length > 1 ? "s" : ""}, one for each variable`,
        exponents,
      );
    }
    return this.grid.positionOf(exponents);
  }

  exponentsAt(position: number): Exponents {
    return this.grid.exponentsAt(requireInteger("position", position, 0, this.length - 1));
  }

  /** The field that holds the roots of unity: ξᵢ is its `rootOfUnity(rho[i])`. With a twist, it also holds a root δᵢ of each xᵢ^ρᵢ − λᵢ. */
  splittingField(): SplittingField {
    requireSemisimple(this);
    requireWithin(
      "the order of the roots of unity",
      this.points.order,
      LIMITS.length,
      "work with generators",
    );
    return this.#chosenRoots ?? splittingField(this.field, this.points.order);
  }

  /** The Galois orbit h, qh, q²h, …. With a twist, h stands for the point (δᵢ·ξᵢ^hᵢ), and the orbit is that of the point. */
  orbit(h: Exponents): Exponents[] {
    requireSemisimple(this);
    return orbitOf(this, this.positionOf(h)).map((position) => this.grid.exponentsAt(position));
  }

  /** Every orbit, each from its least member, in ascending order. */
  *orbits(): Generator<Exponents[]> {
    requireSemisimple(this);
    for (const leader of orbitLeaders(this)) yield this.orbit(this.grid.exponentsAt(leader));
  }

  equals(other: QuotientRing): boolean {
    return (
      this === other ||
      (this.field === other?.field && `${this.rho};${this.twist}` === `${other.rho};${other.twist}`)
    );
  }

  override toString(): string {
    const relations = this.variables.map((name, i) => {
      const constant = this.field.format(this.twist[i]);
      return `${name}^${this.rho[i]} - ${constant.includes("+") ? `(${constant})` : constant}`;
    });
    return `${this.field}[${this.variables.join(", ")}]/(${relations.join(", ")})`;
  }

  #reduce(f: Polynomial | UnivariatePolynomial): RingElement {
    const { field, length, grid } = this;
    const count = f instanceof Polynomial ? f.ring.variables.length : 1;
    requireSameField(field, f instanceof Polynomial ? f.ring.field : f.field);
    if (count !== this.rho.length)
      throw new InputError(
        `the polynomial must have the variables of ${this}, got one in ${count}`,
      );
    const entries = newEntries(field, length);
    const add = (position: number, c: number): void =>
      setEntry(field, entries, position, field.add(getEntry(field, entries, position), c));
    if (f instanceof Polynomial) {
      for (const { exponents, coefficient } of f.terms)
        add(
          grid.positionOf(exponents),
          field.mul(coefficient, this.monomials.ofExponents(exponents)),
        );
    } else {
      for (
        let start = 0, c = 1;
        start <= f.degree;
        start += length, c = field.mul(c, this.twist[0])
      )
        for (let i = 0; i < length && start + i <= f.degree; i++)
          add(i, field.mul(c, f.coefficient(start + i)));
    }
    return new RingElement(this, adoptVector(field, length, entries));
  }
}

export function requireSemisimple({ isSemisimple, field, rho }: QuotientRing): void {
  if (isSemisimple) return;
  const p = field.characteristic;
  const i = rho.findIndex((period) => period % p === 0);
  throw new InputError(
    `orbits and zeros need a characteristic that divides no ρᵢ, but ${p} divides rho[${i}] = ${rho[i]}; work with generators`,
  );
}

export function requireQuotientRing(ring: unknown): void {
  if (!(ring instanceof QuotientRing))
    throw badArgument("ring", "made by quotientRing(field, rho)", ring);
}

export function twistOf(ring: QuotientRing): Twist {
  return ring.monomials;
}

export function pointsOf(ring: QuotientRing): Points {
  return ring.points;
}

/** The ring of the λᵢ^exponent, with the same roots of unity. It is the same object if the twist stays. */
export function retwisted(ring: QuotientRing, exponent: number): QuotientRing {
  const { field, rho, primitive } = ring;
  const twist = ring.twist.map((value) => field.pow(value, exponent));
  return `${twist}` === `${ring.twist}` ? ring : new QuotientRing(field, rho, { primitive, twist });
}

export function gridOf(ring: QuotientRing): Grid {
  return ring.grid;
}

/**
 * @example
 * import { GF } from "@mc/field";
 * import { quotientRing } from "@mc/ring";
 * const R = quotientRing(GF(3), [2, 2]);
 * R.parse("x^3 (1 + y)").toVector().toArray(); // => [0, 0, 1, 1]
 * `${quotientRing(GF(5), [4], { twist: [2] }).parse("x^5")}`; // => "2*x"
 */
export function quotientRing(
  field: Field,
  rho: readonly number[],
  options: RingOptions = {},
): QuotientRing {
  return new QuotientRing(field, rho, requireOptions(options, ["primitive", "twist"]));
}
