/** What the other @mc packages share with this one. Not public: it may change in any release. */
export { requireBasisSize } from "./f4";
export { adoptBasis } from "./groebner-basis";
