/** Reading and writing rows and pictures. Not public. */
export { located } from "../formats/lines";
export { drawCells } from "../formats/picture";
export type { TableReader } from "../formats/table";
export { messageReader, ratioReader, wordReader } from "../formats/words";
export { rowLine } from "../formats/write-matrix";
