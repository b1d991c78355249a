export {
  addScaled,
  allocate,
  copyRow,
  distance,
  getEntry,
  mark,
  release,
  scale,
  setEntry,
  setField,
} from "@mc/field/kernels";
export { correlate, enableRows, encode, orthogonalize, reduce, setBasis } from "./basis";
export {
  addChecks,
  copyRuns,
  divideWords,
  multiplyWords,
  packWords,
  unpackWords,
} from "./cyclic";
export { locateErrors } from "./key-equation";
export { addAnnihilated, addMultiple, addNormalized, cancel, setModulus } from "./module";
export { firstPlace, readPlace, setShape, shiftRow } from "./slices";
