/** Reduced Groebner bases, and what they answer. */

import { InputError } from "@mc/field";
import { requireList } from "@mc/field/internal/checks";
import { Printable } from "@mc/field/internal/values";
import type { Exponents, MonomialOrder, Polynomial, PolynomialRing } from "@mc/ring";
import { requirePolynomialRing } from "@mc/ring/internal/checks";
import { Budget, type BudgetOptions } from "./budget";
import { changeOrder, unlessTooLarge } from "./change-of-order";
import { f4 } from "./f4";
import { Reducer } from "./reducer";
import { isBounded, standardMonomials } from "./staircase";

/** The reduced Groebner basis of an ideal, in the order of its ring. */
export class GroebnerBasis extends Printable {
  readonly ring: PolynomialRing;
  /** Monic, and ascending by leading monomial. The zero ideal has none. */
  readonly polynomials: readonly Polynomial[];

  /** @internal */
  constructor(ring: PolynomialRing, polynomials: readonly Polynomial[]) {
    super();
    this.ring = ring;
    this.polynomials = Object.freeze(polynomials);
  }

  /** Whether the quotient by the ideal has finite dimension. */
  get isZeroDimensional(): boolean {
    return isBounded(this.ring, this.#leads());
  }

  /** The remainder on division by the basis, which depends only on the class of f modulo the ideal. */
  normalForm(f: Polynomial | string, options?: BudgetOptions): Polynomial {
    const reducer = new Reducer(this.ring, new Budget(options));
    const basis = this.polynomials.map((g) => reducer.pack(g));
    return reducer.unpack(reducer.remainders([reducer.pack(this.ring.from(f))], basis))[0];
  }

  contains(f: Polynomial | string, options?: BudgetOptions): boolean {
    return this.normalForm(f, options).isZero();
  }

  /** The monomials that no leading monomial divides, ascending: a basis of the quotient. */
  standardMonomials(): Exponents[] {
    if (!this.isZeroDimensional)
      throw new InputError(
        "the ideal is not zero-dimensional, so it has infinitely many standard monomials",
      );
    return standardMonomials(this.ring, this.#leads());
  }

  /** The basis of the same ideal in another order: by FGLM if the ideal is zero-dimensional. */
  withOrder(order: MonomialOrder, options?: BudgetOptions): GroebnerBasis {
    const ring = this.ring.withOrder(order);
    return ring === this.ring
      ? this
      : new GroebnerBasis(ring, changeOrder(this.polynomials, ring, new Budget(options)));
  }

  override toString(): string {
    return `[${this.polynomials.join(", ")}]`;
  }

  #leads(): Exponents[] {
    return this.polynomials.map((f) => f.terms[0].exponents);
  }
}

/** Enough for a system that is nearly a lex basis already, for which a detour could cost far more. */
const DIRECT_LEX_BUDGET = 100_000;

/**
 * The reduced Groebner basis of the ideal that some polynomials generate. A hard lex basis is
 * reached through grevlex.
 * @example
 * import { GF } from "@mc/field";
 * import { groebnerBasis } from "@mc/groebner";
 * import { polynomialRing } from "@mc/ring";
 * const G = groebnerBasis(polynomialRing(GF(2), ["x", "y"], "lex"), ["x^2 + 1", "x y + 1"]);
 * `${G}`; // => "[y^2 + 1, x + y]"
 * G.contains("x^3 + y"); // => true
 */
export function groebnerBasis(
  ring: PolynomialRing,
  generators: readonly (Polynomial | string)[],
  options?: BudgetOptions,
): GroebnerBasis {
  requirePolynomialRing(ring);
  requireList("generators", generators);
  const polynomials = generators.map((f) => ring.from(f));
  const budget = new Budget(options);
  if (ring.order !== "lex") return new GroebnerBasis(ring, f4(ring, polynomials, budget));
  const first = new Budget({ budget: Math.min(DIRECT_LEX_BUDGET, options?.budget ?? Infinity) });
  const direct = unlessTooLarge(() => f4(ring, polynomials, first));
  if (direct) return new GroebnerBasis(ring, direct);
  const graded = ring.withOrder("grevlex");
  return new GroebnerBasis(
    ring,
    changeOrder(
      f4(
        graded,
        polynomials.map((f) => graded.from(f)),
        budget,
      ),
      ring,
      budget,
    ),
  );
}

/** Wraps polynomials that are known to be a reduced basis, in ascending order. */
export function adoptBasis(
  ring: PolynomialRing,
  polynomials: readonly Polynomial[],
): GroebnerBasis {
  return new GroebnerBasis(ring, polynomials);
}
