/** Orbits, zeros and idempotents. Not public. */
export { orbitLeaders, orbitOf } from "../orbits";
export { pointsOf } from "../quotient-ring";
export { commonZeros, idempotentWithZeros } from "../transform";
