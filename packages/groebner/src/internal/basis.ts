/** For a basis that is found by other means. Not public. */
export { requireBasisSize } from "../f4";
export { adoptBasis } from "../groebner-basis";
