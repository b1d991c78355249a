/** The kernel of @mc/field. The kernels of higher layers import from here, and link their own copy. */
export * from "./euclid";
export * from "./karatsuba";
export * from "./matrices";
export * from "./memory";
export * from "./rows";
export * from "./scalars";
