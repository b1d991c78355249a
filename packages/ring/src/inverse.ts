/**
 * The inverse of a unit u, in a logarithmic number of products. Write φ for f ↦ f^p, which only
 * moves terms. For the p-part P of the group's exponent, v = u^P lies in a product of subfields of
 * some GF(p^N), where v·φ(v)⋯φ^(N−1)(v) has its values in GF(p) (Itoh and Tsujii).
 */

import { lcm, multiplicativeOrder, primePart } from "@mc/field/internal/integers";
import type { RingElement } from "./ring-element";

/** f^(p^times) */
type Frobenius = (f: RingElement, times: number) => RingElement;

/** φ(f)·φ²(f)⋯φ^count(f), by doubling. */
function conjugates(f: RingElement, count: number, frobenius: Frobenius): RingElement {
  if (count === 0) return f.ring.one;
  const half = conjugates(f, count >> 1, frobenius);
  const even = half.mul(frobenius(half, count >> 1));
  return count & 1 ? even.mul(frobenius(f, count)) : even;
}

/** The inverse, if u has one, and else some other element. */
export function inverseOfUnit(u: RingElement, frobenius: Frobenius): RingElement {
  const { field, rho } = u.ring;
  const p = field.characteristic;
  const exponent = rho.reduce(lcm);
  const inseparable = primePart(exponent, p);
  const v = u.pow(inseparable);
  const N = field.degree * multiplicativeOrder(field.order, exponent / inseparable);
  const others = conjugates(v, N - 1, frobenius);
  return others.mul(others.mul(v).pow(p - 2)).mul(u.pow(inseparable - 1));
}
