/** Saying which roots of unity the zeros refer to. */
import type { QuotientRing } from "@mc/ring";
import { twistOf } from "@mc/ring/internal/grid";
import { pointsOf } from "@mc/ring/internal/zeros";

export interface Roots {
  readonly order: number;
  readonly degree: number;
  readonly minimalPolynomial: string;
  readonly conway: boolean;
  /** As the user gave it. */
  readonly primitive?: string;
  /** With a twist: the δᵢ, as powers of α. */
  readonly origin?: readonly number[];
}

export function rootsOf(ring: QuotientRing): Roots {
  const { rootOrder, degree, modulus, isConway } = ring.splittingField();
  return {
    order: rootOrder,
    degree,
    minimalPolynomial: `${modulus}`,
    conway: isConway,
    primitive: ring.primitive?.toString(),
    origin: twistOf(ring).isTrivial ? undefined : pointsOf(ring).logarithmsOf(0),
  };
}

export function describeRoots({
  order,
  minimalPolynomial,
  conway,
  primitive,
  origin,
}: Roots): string {
  const choice = conway
    ? "Conway's choice, as in Sage"
    : "the least factor: no Conway polynomial applies";
  const twisted = origin
    ? `h stands for δᵢ·ξᵢ^hᵢ, with δ = (${origin.map((e) => `α^${e}`).join(", ")}) and `
    : "";
  return `${twisted}ξᵢ = α^(${order}/ρᵢ), where α is a root of ${minimalPolynomial} (${primitive ? `a power of a root of ${primitive}` : choice})`;
}
