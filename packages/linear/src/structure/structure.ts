/** All that the engines of this package may know of a code. */
import type { Vector } from "@mc/field";
import type { Encoder, Shape } from "./encoder";
import type { Symmetry } from "./symmetry";

export interface KnownDistance {
  /** Proved. */
  readonly lower: number;
  readonly witness?: Vector;
}

export interface Structure {
  readonly encoder: Encoder;
  readonly symmetry: Symmetry;
  /** For a non-zero code: a bound, and a light word unless that is costly and not `needed`. */
  known(needed: boolean): KnownDistance;
}

/** A key that users do not have. */
export const STRUCTURE: unique symbol = Symbol("structure");

export interface Structured extends Shape {
  readonly [STRUCTURE]: Structure;
}
