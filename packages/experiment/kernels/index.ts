export { allocate, mark, release, setField } from "@mc/field/kernels";
export { addNoise } from "./gaussian";
export { screen, startDraws } from "./screen";
