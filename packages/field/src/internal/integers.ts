/** Elementary number theory. Not public. */
export { digitsOf } from "../field";
export * from "../integers";
