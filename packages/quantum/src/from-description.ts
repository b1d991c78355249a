/** Builds the quantum code that a code file describes. */

import { GF } from "@mc/field";
import { quotientRing } from "@mc/ring";
import { bicycleCode } from "./bicycle";
import type { CssCode } from "./css-code";
import { type QuantumDescription, validated } from "./description";
import { fromLists } from "./from-checks";

/**
 * The inverse of `toJSON`. It also takes the files of the Unitary Foundation's qldpc-challenge.
 * @example
 * import { quantumCodeFrom } from "@mc/quantum";
 * `${quantumCodeFrom({ n: 4, checks: { X: [[0, 1, 2, 3]], Z: [[0, 1, 2, 3]] } })}`; // => "[[4, 2, 2]]"
 */
export function quantumCodeFrom(description: QuantumDescription): CssCode {
  const { n, checks, rho = [], lattice, bicycle } = validated(description);
  if (bicycle)
    return bicycleCode(lattice ? { lattice } : quotientRing(GF(2), rho), bicycle[0], bicycle[1]);
  return fromLists(n as number, checks as NonNullable<typeof checks>);
}
