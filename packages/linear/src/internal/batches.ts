/** Many words in one array. Not public. */
export { inPieces } from "../structure/batch-map";
export * from "../structure/batches";
