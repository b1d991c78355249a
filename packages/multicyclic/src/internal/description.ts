/** The keys of a code file. Not public. */
export { CODE_FILES } from "../codes/description";
export { ringCodeFrom } from "../families/from-description";
