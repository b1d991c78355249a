export { allocate, mark, release, setField } from "@mc/field/kernels";
export { areModest, decodeLists, decodeWords, rejectFar } from "./batches";
export { decodeBits } from "./min-sum";
export { setRule } from "./recursion";
export {
  encodeWords,
  gatherMessage,
  recoverMessages,
  remainder,
  setCode,
  transform,
} from "./words";
