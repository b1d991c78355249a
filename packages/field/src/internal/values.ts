/** For immutable values that print well, and compute on first use. Not public. */
export { lazy } from "../lazy";
export { Printable } from "../printable";
