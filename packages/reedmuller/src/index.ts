/**
 * Binary Reed-Muller codes as powers of the radical, with hard and soft decoders.
 * @module @mc/reedmuller
 */
export type { BatchResult, ReedMullerDecoder } from "./batch";
export { REED_MULLER_DECODERS, type ReedMullerDecoderName } from "./choose";
export {
  codeFrom,
  type DecodeSteps,
  ReedMullerCode,
  type ReedMullerOptions,
} from "./reed-muller-code";
