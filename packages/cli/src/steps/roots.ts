/** Saying which roots of unity the zeros refer to. */
import type { QuotientRing } from "@mc/ring";

export interface Roots {
  readonly order: number;
  readonly degree: number;
  readonly minimalPolynomial: string;
  readonly conway: boolean;
  /** As the user gave it. */
  readonly primitive?: string;
}

export function rootsOf(ring: QuotientRing): Roots {
  const { rootOrder, degree, modulus, isConway } = ring.splittingField();
  return {
    order: rootOrder,
    degree,
    minimalPolynomial: `${modulus}`,
    conway: isConway,
    primitive: ring.primitive?.toString(),
  };
}

export function describeRoots({ order, minimalPolynomial, conway, primitive }: Roots): string {
  const choice = conway
    ? "Conway's choice, as in Sage"
    : "the least factor: no Conway polynomial applies";
  return `ξᵢ = α^(${order}/ρᵢ), where α is a root of ${minimalPolynomial} (${primitive ? `a power of a root of ${primitive}` : choice})`;
}
