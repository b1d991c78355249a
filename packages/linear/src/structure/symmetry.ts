/** What a code says of its automorphisms. Distance, weights and decoders use that, and assume nothing more. */
import type { Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";

/**
 * A group of monomial maps that keep the code. Its orbits on the coordinates are `blocks` runs of
 * `order` coordinates each, from 0 on, and the single coordinates that come after those.
 */
export interface Symmetry {
  /** The elements are 0 … order − 1, and 0 does nothing. */
  readonly order: number;
  readonly blocks: number;
  move(word: Vector, element: number): Vector;
  /** Undoes `move`. */
  moveBack(word: Vector, element: number): Vector;
  /** The group law, if the group is abelian and element a moves coordinate b of each block to that of a + b. */
  add?(a: number, b: number): number;
  /** Whether some element also scales entries, and so changes their sum. */
  readonly scales?: boolean;
}

export const NO_SYMMETRY: Symmetry = {
  order: 1,
  blocks: 0,
  move: (word) => word,
  moveBack: (word) => word,
};

export const isTransitive = ({ order }: Symmetry, length: number): boolean => order === length;

/** The first coordinate and the size of each orbit. */
export function orbitsOf(
  { order, blocks }: Symmetry,
  length: number,
): { first: number; size: number }[] {
  const moved = order * blocks;
  return [
    ...range(blocks).map((i) => ({ first: i * order, size: order })),
    ...range(length - moved).map((i) => ({ first: moved + i, size: 1 })),
  ];
}
