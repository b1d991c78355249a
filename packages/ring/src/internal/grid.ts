/** The group of exponents. Not public. */
export { Grid } from "../grid";
export { gridOf, retwisted, twistOf } from "../quotient-ring";
