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
export { buildTable, probe, setItems } from "./collisions";
export { findError, walk } from "./information-sets";
export { addAnnihilated, addMultiple, addNormalized, cancel, setModulus } from "./module";
export { firstPlace, readPlace, setShape, shiftRow } from "./slices";
export { countWeights } from "./weights";
