/** The order in which symbols are read and written. */
import type { Vector } from "@mc/field";

export const HIGHEST_FIRST = [
  "--highest-first",
  "read and write messages and words from the highest power down, as standards print them",
] as const;

/** Reverses vectors of that length, if it is `wanted`. */
export function reverser(length: number, wanted: boolean | undefined): (vector: Vector) => Vector {
  const reversal = wanted && new Int32Array(length).map((_, i) => length - 1 - i);
  return (vector) => (reversal ? vector.select(reversal) : vector);
}
