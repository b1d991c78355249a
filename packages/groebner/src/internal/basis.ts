/** For a basis that is found by other means. Not public. */

export { unlessTooLarge } from "../change-of-order";
export { requireBasisSize } from "../f4";
export { adoptBasis } from "../groebner-basis";
export { multiplicationMatrices } from "../multiplication";
