/** What the text of a polynomial looks like. Not public. */

export { parseElement } from "../element-parser";
export { literalNote, outlineOf, withElements } from "../literals";
export { parseUnivariate } from "../polynomial";
