/** The search for the distance, and the count of the weights. Not public. */
export { distanceWithin } from "../distance/minimum-distance";
export { type DistanceSearch, type DistanceState, distanceSearch } from "../distance/search";
export { requireWeightOptions } from "../weights/count";
export { macWilliams, requirePrintable } from "../weights/macwilliams";
