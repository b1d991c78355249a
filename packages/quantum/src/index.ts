/**
 * Binary CSS codes and bicycle codes: logical operators, the exact distance, and decoding from syndromes.
 * @module @mc/quantum
 */
export { type BicycleCode, bicycleCode } from "./bicycle";
export type { PauliType } from "./blueprint";
export type { CssCode } from "./css-code";
export type { SyndromeDecoder, SyndromeResult } from "./decoder";
export type { QuantumDescription } from "./description";
export type { LogicalDistance } from "./distance";
export { cssCode } from "./from-checks";
export { quantumCodeFrom } from "./from-description";
