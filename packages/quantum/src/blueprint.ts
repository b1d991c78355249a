/** What makes a CSS code. */

import type { Vector } from "@mc/field";
import { requireChoice } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { type SparseMatrix, type Symmetry, spread } from "@mc/linear/internal/structure";
import type { QuantumDescription } from "./description";

/** An X operator is seen by the Z checks, and the other way round. */
export type PauliType = "X" | "Z";

export const OTHER = { X: "Z", Z: "X" } as const;

export const requireType = (type: unknown): PauliType => requireChoice("type", type, ["X", "Z"]);

export interface CssBlueprint {
  readonly checks: Readonly<Record<PauliType, SparseMatrix>>;
  /** Translations that keep the checks of each type. */
  symmetry(): Symmetry;
  describe(): QuantumDescription;
  /** Whether a permutation of the qubits swaps the two types, so that they have one distance. */
  readonly isBalanced?: boolean;
  /** Each of these, where it is known without a look at the checks. */
  dimension?(): number;
  readonly checkWeights?: readonly number[];
  components?(): number;
}

/** A group that acts on each of the blocks alike. */
export function translations(
  order: number,
  blocks: number,
  add: (g: number, h: number) => number,
): Symmetry {
  const image = (j: number, g: number): number => j - (j % order) + add(j % order, g);
  const moveBack = (word: Vector, g: number): Vector =>
    word.select(range(word.length).map((j) => image(j, g)));
  const move = (word: Vector, g: number): Vector =>
    spread(
      word,
      range(word.length).map((j) => image(j, g)),
      word.length,
    );
  return { order, blocks, add, move, moveBack };
}
