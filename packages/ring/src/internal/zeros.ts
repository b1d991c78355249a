/** Orbits, zeros and idempotents. Not public. */
export { orbitLeaders, orbitOf } from "../orbits";
export { commonZeros, idempotentWithZeros } from "../transform";
