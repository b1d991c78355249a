/** How a code meets its dual. If the two have different twists, only linear algebra can tell. */

import { InputError } from "@mc/field";
import type { InnerProductOptions, LinearCode } from "@mc/linear";
import { gramMatrix, isHermitian } from "@mc/linear/internal/structure";
import type { QuotientRing } from "@mc/ring";

/** @inline */
type RingCode<Code> = LinearCode & {
  readonly ring: QuotientRing;
  dual(): Code;
  hermitianDual(): Code;
  sum(other: Code): Code;
  intersection(other: Code): Code;
};

const dualOf = <Code>(code: RingCode<Code>, options: InnerProductOptions): Code =>
  isHermitian(options) ? (code.hermitianDual() as Code) : (code.dual() as Code);

export function hullDimension<Code extends RingCode<Code>>(
  code: Code,
  options: InnerProductOptions,
): number {
  const dual = dualOf<Code>(code, options);
  return code.ring.equals(dual.ring)
    ? code.length - code.sum(dual).dimension
    : code.dimension - gramMatrix(code.generatorMatrix(), isHermitian(options)).rank;
}

export function hullOf<Code extends RingCode<Code>>(
  code: Code,
  options: InnerProductOptions,
): Code {
  const dual = dualOf<Code>(code, options);
  if (code.ring.equals(dual.ring)) return code.intersection(dual);
  throw new InputError(
    `the dual lies over ${dual.ring}, so the hull need not be closed under either twist; isLcd and isSelfOrthogonal still apply`,
  );
}
