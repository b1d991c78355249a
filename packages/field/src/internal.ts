/** What the other @mc packages share with this one. Not public: it may change in any release. */
export * from "./arguments";
export { berlekampMassey } from "./berlekamp-massey";
export { digitsOf } from "./field";
export { requireElement, requireField, requireSameField } from "./gf";
export * from "./integers";
export { type FieldExports, fieldKernel, type RowExports } from "./kernel";
export { formatCount, requireInputSize, requireMemory, requireWithin } from "./limits";
export { matrixEntriesOf, requireRows } from "./matrix";
export * from "./packing";
export { SPLITTING_LIMIT } from "./primitive-factor";
export { Printable } from "./printable";
export { Random } from "./random";
export { type RootTable, rootTable, rootTraces } from "./root-tables";
export { adoptPolynomial, coefficientsOf, cyclicModulus } from "./univariate";
export { adoptVector, buildVector, entriesOf, randomVector, toVector } from "./vector";
export { type BaseExports, Kernel, type Workspace } from "./workspace";
