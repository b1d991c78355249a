/** Seeded random numbers. Not public. */
export { Random } from "../random";
export { randomVector } from "../vector";
