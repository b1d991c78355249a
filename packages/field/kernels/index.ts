/** The kernel of @mc/field. The kernels of higher layers import from here, and link their own copy. */
export { addBinaryProduct } from "./binary-products";
export * from "./euclid";
export { addCyclicProduct } from "./karatsuba";
export * from "./matrices";
export * from "./memory";
export { lowered, timesConstant } from "./ntt";
export { bytesOf, trimmed } from "./polynomials";
export { addUnivariateProduct } from "./products";
export * from "./rows";
export * from "./scalars";
