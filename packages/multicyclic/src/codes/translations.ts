/** The symmetry that every ideal and submodule has: multiplication by a monomial. */

import type { Symmetry } from "@mc/linear/internal/structure";
import type { QuotientRing } from "@mc/ring";
import { gridOf, twistOf } from "@mc/ring/internal/grid";

export function translationsOf(ring: QuotientRing, blocks = 1): Symmetry {
  const [grid, twist] = [gridOf(ring), twistOf(ring)];
  return {
    order: grid.size,
    blocks,
    move: (word, offset) => twist.shift(word, offset),
    moveBack: (word, offset) => twist.shiftBack(word, offset),
    add: (a, b) => grid.add(a, b),
    scales: !twist.isTrivial,
  };
}
