/** The long work behind a code's results, as steps, so that a front end can show and limit it. */

import type { MatrixForm } from "@mc/linear";
import { partOf, type Steps } from "@mc/linear/internal/jobs";
import type { MatrixKind } from "@mc/linear/internal/structure";
import type { MulticyclicCode } from "./multicyclic-code";

export type Need =
  "dimension" | "basis" | "groebner" | { readonly kind: MatrixKind; readonly form: MatrixForm };

export function* prepare({ ideal }: MulticyclicCode, need: Need): Steps<void> {
  if (need === "dimension") yield* ideal.findDimension();
  else if (need === "groebner") yield* ideal.prepareGroebnerBasis();
  else if (need === "basis") yield* ideal.findBasis();
  else {
    const isParity = need.kind === "parity";
    // The dual's generators come from the basis.
    if (isParity && !ideal.givenByZeros) yield* partOf(ideal.findBasis(), 0, 0.5);
    const dimension = isParity ? ideal.ring.length - ideal.dimension : undefined;
    const spanned = isParity ? ideal.dual() : ideal;
    if (dimension !== 0)
      yield* partOf(
        spanned.findBasis(need.form === "rref" ? "echelon" : "canonical"),
        isParity ? 0.5 : 0,
        1,
      );
  }
}
