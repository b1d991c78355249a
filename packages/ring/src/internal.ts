/** What the other @mc packages share with this one. Not public: it may change in any release. */
export { Grid } from "./grid";
export { literalNote, outlineOf, withElements } from "./literals";
export { orbitLeaders, orbitOf } from "./orbits";
export {
  addExponents,
  MONOMIAL_ORDERS,
  subtractExponents,
  totalDegree,
  unitExponents,
} from "./orders";
export { adoptTerms, requirePolynomial, requirePolynomialRing } from "./polynomial";
export { gridOf, requireQuotientRing, requireSemisimple } from "./quotient-ring";
export { commonZeros, idempotentWithZeros } from "./transform";
