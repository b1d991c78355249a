/**
 * The inverse of a unit u, in a logarithmic number of products. Write φ for f ↦ f^p, which only
 * moves terms. For the p-part P of the group's exponent, v = u^P lies in a product of subfields of
 * some GF(p^N), where v·φ(v)⋯φ^(N−1)(v) has its values in GF(p) (Itoh and Tsujii).
 */

import { lcm, multiplicativeOrder, primePart } from "@mc/field/internal/integers";
import type { QuotientRing } from "./quotient-ring";
import type { RingElement } from "./ring-element";

/** f^(p^times) */
type Frobenius = (f: RingElement, times: number) => RingElement;

/** φ(f)·φ²(f)⋯φ^count(f), by doubling. */
function conjugates(f: RingElement, count: number, frobenius: Frobenius): RingElement {
  if (count === 0) return f.ring.one;
  const half = conjugates(f, Math.floor(count / 2), frobenius);
  const even = half.mul(frobenius(half, Math.floor(count / 2)));
  return count % 2 ? even.mul(frobenius(f, count)) : even;
}

/** The P above, and a multiple of the degree over GF(q) of each of those fields. */
export function frobeniusPeriods({ field, rho, points }: QuotientRing): {
  inseparable: number;
  degree: number;
} {
  const exponent = rho.reduce(lcm);
  const inseparable = primePart(exponent, field.characteristic);
  const separable = exponent / inseparable;
  // Over the roots of unity, a root of a constant has a degree that divides its index.
  const radical = points.step > 1 ? separable : 1;
  return { inseparable, degree: multiplicativeOrder(field.order, separable) * radical };
}

/** The inverse, if u has one, and else some other element. */
export function inverseOfUnit(u: RingElement, frobenius: Frobenius): RingElement {
  const { field } = u.ring;
  const p = field.characteristic;
  const { inseparable, degree } = frobeniusPeriods(u.ring);
  const v = u.pow(inseparable);
  const others = conjugates(v, field.degree * degree - 1, frobenius);
  return others.mul(others.mul(v).pow(p - 2)).mul(u.pow(inseparable - 1));
}
