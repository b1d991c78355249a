/** The group of exponents. Not public. */
export { Grid } from "../grid";
export { gridOf } from "../quotient-ring";
