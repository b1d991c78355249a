/** Exponents and their orders. */
import { badArgument, requireChoice } from "@mc/field/internal/checks";

/** (α₁, …, α_s), standing for x₁^α₁ ⋯ x_s^α_s. */
export type Exponents = readonly number[];

/** In each of them, x₁ > x₂ > ⋯ > x_s. */
export type MonomialOrder = "lex" | "grlex" | "grevlex";

export const MONOMIAL_ORDERS: readonly MonomialOrder[] = ["lex", "grlex", "grevlex"];

export function totalDegree(exponents: Exponents): number {
  let sum = 0;
  for (let i = 0; i < exponents.length; i++) sum += exponents[i];
  return sum;
}

function lex(a: Exponents, b: Exponents): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

function reverseLex(a: Exponents, b: Exponents): number {
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

/**
 * A comparator for `sort`: negative when a comes before b in the order.
 * @example
 * import { compareBy } from "@mc/ring";
 * [[1, 0], [0, 2]].sort(compareBy("lex")); // => [[0, 2], [1, 0]]
 */
export function compareBy(order: MonomialOrder): (a: Exponents, b: Exponents) => number {
  if (requireChoice("order", order, MONOMIAL_ORDERS) === "lex") return lex;
  const tieBreak = order === "grlex" ? lex : reverseLex;
  return (a, b) => totalDegree(a) - totalDegree(b) || tieBreak(a, b);
}

/**
 * The partial order a ≤₊ b: whether x^a divides x^b.
 * @example
 * import { divides } from "@mc/ring";
 * divides([1, 0], [1, 2]); // => true
 */
export function divides(a: Exponents, b: Exponents): boolean {
  if (a?.length === undefined || b?.length === undefined)
    throw badArgument("a and b", "lists of exponents", [a, b]);
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

export function addExponents(a: Exponents, b: Exponents): Exponents {
  return a.map((e, i) => e + b[i]);
}

export function subtractExponents(a: Exponents, b: Exponents): Exponents {
  return a.map((e, i) => e - b[i]);
}

/** The exponents of xᵢ^power among `count` variables. */
export function unitExponents(count: number, i: number, power = 1): Exponents {
  return Array.from({ length: count }, (_, j) => (j === i ? power : 0));
}
