/** The keys of a code file. Not public. */
export { CODE_FILES } from "../codes/description";
export { idealFrom } from "../families/from-description";
