/** The encoder of a code without some positions. */

import type { Matrix } from "@mc/field";
import { type Encoder, matrixOf } from "../structure/encoder";
import { complement, spread } from "../structure/words";
import { ErasureSolver } from "./erasures";
import { matrixEncoder } from "./from-matrix";

/** `lower` bounds the parent's distance. While fewer positions go, a message keeps its word. */
export function puncturedEncoder(
  parent: Encoder,
  dropped: readonly number[],
  lower: number,
): Encoder {
  const { field, length: N, dimension } = parent;
  const kept = complement(dropped, N);
  const { length } = kept;
  const rows = (): Matrix => matrixOf(parent, "generator", "shifts").selectColumns(kept);
  if (dropped.length >= lower) return matrixEncoder({ field, length }, rows);
  const solver = new ErasureSolver(parent);
  const byMatrix = matrixEncoder({ field, length, dimension }, rows);
  return {
    ...byMatrix,
    encode: (message) => parent.encode(message).select(kept),
    recover(word) {
      const codeword = solver.fill(spread(word, kept, N), dropped);
      return codeword && parent.recover(codeword);
    },
    rows: (kind, form) =>
      kind === "generator" && form === "shifts" ? undefined : byMatrix.rows?.(kind, form),
  };
}
