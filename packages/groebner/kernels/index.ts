export { allocate, echelonize, mark, release, setEntry, setField } from "@mc/field/kernels";
export { addMultiple, extendEchelon } from "./fglm";
export { reduceRows } from "./reduce";
