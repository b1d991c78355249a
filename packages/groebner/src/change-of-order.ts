/** Turning a reduced basis in one order into the reduced basis in another. */
import { LIMITS, LimitError } from "@mc/field";
import { compareBy, type Polynomial, type PolynomialRing, polynomialRing } from "@mc/ring";
import { totalDegree } from "@mc/ring/internal/terms";
import type { Budget } from "./budget";
import { f4, interreduce } from "./f4";
import { fglm } from "./fglm";
import { Reducer } from "./reducer";
import { isBounded } from "./staircase";

/** The result of `attempt`, or `undefined` if it ran into a limit and another method should be tried. */
export function unlessTooLarge<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** With one more variable to make every degree equal, grlex acts as lex, and F4 goes degree by degree. */
function lexByHomogenizing(
  basis: readonly Polynomial[],
  target: PolynomialRing,
  budget: Budget,
): Polynomial[] {
  const larger = polynomialRing(target.field, target.variables.length + 1, "grlex");
  const homogeneous = basis.map(({ terms, totalDegree: degree }) =>
    larger.fromTerms(
      terms.map(({ coefficient, exponents }) => ({
        coefficient,
        exponents: [...exponents, degree - totalDegree(exponents)],
      })),
    ),
  );
  const reducer = new Reducer(target, budget);
  const affine = f4(larger, homogeneous, budget).map(({ terms }) =>
    reducer.pack(
      target.fromTerms(
        terms.map(({ coefficient, exponents }) => ({
          coefficient,
          exponents: exponents.slice(0, -1),
        })),
      ),
    ),
  );
  return interreduce(reducer, affine);
}

export function changeOrder(
  basis: readonly Polynomial[],
  target: PolynomialRing,
  budget: Budget,
): Polynomial[] {
  if (basis.length === 0) return [];
  const converted = (): Polynomial[] => basis.map((f) => target.from(f));
  const leads = basis.map((f) => f.terms[0].exponents);
  const compare = compareBy(target.order);
  // If no leading monomial changes, neither does the basis.
  if (basis.every((f, i) => f.terms.every((term) => compare(term.exponents, leads[i]) <= 0))) {
    return converted().sort((f, g) => compare(f.terms[0].exponents, g.terms[0].exponents));
  }
  const byLinearAlgebra = isBounded(target, leads)
    ? unlessTooLarge(() => fglm(basis, target))
    : undefined;
  if (byLinearAlgebra) return byLinearAlgebra;
  const homogenize = target.order === "lex" && target.variables.length < LIMITS.variables;
  return homogenize ? lexByHomogenizing(basis, target, budget) : f4(target, converted(), budget);
}
