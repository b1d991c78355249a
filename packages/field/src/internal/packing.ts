/** The storage of vectors, matrices and polynomials. Not public. */
export { matrixEntriesOf } from "../matrix";
export * from "../packing";
export { adoptPolynomial, coefficientsOf } from "../univariate";
export { adoptVector, buildVector, entriesOf } from "../vector";
