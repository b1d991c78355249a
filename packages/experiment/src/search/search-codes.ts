/** A search on the calling thread. */

import { requireOptions } from "@mc/field/internal/checks";
import type { QuotientRing } from "@mc/ring";
import { type RunOptions, runToEnd } from "../run";
import { CodeSearch, type SearchLine, type SearchSettings } from "./code-search";

/**
 * The best code of each dimension in a ring: among all codes up to equivalence, or among random ones.
 * @example
 * import { searchCodes } from "@mc/experiment";
 * import { GF } from "@mc/field";
 * import { quotientRing } from "@mc/ring";
 * searchCodes(quotientRing(GF(2), [3, 3])).map((line) => line.d); // => [9, 6, 3, 4, 3, 2, 2, 2]
 */
export function searchCodes(
  ring: QuotientRing,
  options: SearchSettings & RunOptions<SearchLine> = {},
): SearchLine[] {
  requireOptions(options, [
    "dimensions",
    "selfOrthogonal",
    "lcd",
    "samples",
    "seed",
    "effort",
    "onProgress",
    "signal",
  ]);
  return runToEnd(new CodeSearch(ring, options), options);
}
