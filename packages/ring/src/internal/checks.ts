/** Checks on arguments. Not public. */
export { requirePolynomial, requirePolynomialRing } from "../polynomial";
export { requireQuotientRing, requireSemisimple } from "../quotient-ring";
