/**
 * Multicyclic codes: ideal bases, matrices, algebra, distance, weights, decoders and file formats.
 * @module @mc/multicyclic
 */
export { MULTICYCLIC_DECODERS, type MulticyclicDecoderName } from "./decoding/choose";
export type { DecodeOptions, DecodeResult, Decoder } from "./decoding/decoder";
export type { Derivation, DerivationBlock, DerivationOptions } from "./derivation";
export type { CodeDescription } from "./description";
export type { DistanceBounds, DistanceOptions, DistanceResult } from "./distance/minimum-distance";
export type { WeightDistribution, WeightOptions } from "./distance/weights";
export {
  bchCode,
  cyclicCode,
  hyperbolicCode,
  quadraticResidueCode,
  reedSolomonCode,
} from "./families/by-zeros";
export { productCode } from "./families/product";
export { generalizedReedMullerCode } from "./families/radical-powers";
export { parseCodeFile } from "./formats/code-file";
export { drawStaircase } from "./formats/picture";
export { parseMatrix } from "./formats/read-matrix";
export type { ReadOptions } from "./formats/table";
export { parseRatios, parseWord } from "./formats/words";
export {
  formatMatrix,
  MATRIX_FORMATS,
  type MatrixFormat,
  writeMatrix,
} from "./formats/write-matrix";
export { multicyclicCodeFrom } from "./from-description";
export type { StopSignal } from "./job";
export type { DecoderOptions, LinearCode, MatrixForm, MatrixOptions } from "./linear-code";
export { MulticyclicCode } from "./multicyclic-code";
export { type CodeNote, codeNotes } from "./notes";
