/**
 * Division and Groebner bases over finite fields.
 * @module @mc/groebner
 */
export type { BudgetOptions } from "./budget";
export { divide, isGroebnerBasis, sPolynomial } from "./division";
export { type GroebnerBasis, groebnerBasis } from "./groebner-basis";
