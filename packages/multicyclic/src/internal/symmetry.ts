/** The symmetry of an ideal. Not public. */
export { translationsOf } from "../codes/translations";
