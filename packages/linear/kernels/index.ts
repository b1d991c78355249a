export {
  addScaled,
  allocate,
  copyRow,
  distance,
  getEntry,
  mark,
  release,
  setEntry,
  setField,
} from "@mc/field/kernels";
export { applyMap, correctBySyndromes } from "./byte-maps";
export { buildTable, probe, setItems } from "./collisions";
export { findError, walk } from "./information-sets";
export { countByTransform, countWeights } from "./weights";
