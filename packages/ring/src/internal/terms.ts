/** Exponents and terms. Not public. */
export {
  addExponents,
  MONOMIAL_ORDERS,
  subtractExponents,
  totalDegree,
  unitExponents,
} from "../orders";
export { adoptTerms } from "../polynomial";
