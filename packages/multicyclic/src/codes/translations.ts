/** The symmetry that every ideal has: multiplication by a monomial. */

import type { Symmetry } from "@mc/linear/internal/structure";
import type { QuotientRing } from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";

export function translationsOf(ring: QuotientRing): Symmetry {
  const grid = gridOf(ring);
  return {
    order: grid.size,
    blocks: 1,
    move: (word, offset) => grid.shift(word, offset),
    moveBack: (word, offset) => grid.shift(word, grid.multiply(offset, -1)),
  };
}
