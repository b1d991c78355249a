/**
 * Binary Reed-Muller codes as powers of the radical, with hard and soft decoders.
 * @module @mc/reedmuller
 */
export type { BatchResult } from "@mc/linear";
export { REED_MULLER_DECODERS, type ReedMullerDecoder, type ReedMullerDecoderName } from "./choose";
export { codeFrom, linearCodeFrom } from "./from-description";
export { type DecodeSteps, ReedMullerCode, type ReedMullerOptions } from "./reed-muller-code";
