/** Roots of unity as powers of a root γ that the user chose, as a standard does with its primitive polynomial. */

import { InputError } from "./errors";
import { primeFactors } from "./integers";
import { requireWithin } from "./limits";
import { UnivariatePolynomial } from "./univariate";

/** The multiplicative order of γ, a root of the monic f. */
function orderOfRoot(f: UnivariatePolynomial): number {
  const { field, degree } = f;
  const x = UnivariatePolynomial.monomial(field, 1);
  const units = field.order ** degree - 1;
  requireWithin(
    "the size of the field of the primitive polynomial",
    units,
    2 ** 53 - 2,
    "leave it out, and give the generator polynomial",
  );
  const isOne = (exponent: number): boolean => x.pow(exponent, f).equals(x.pow(0));
  const sharesRoots = (prime: number): boolean =>
    x
      .pow(field.order ** (degree / prime), f)
      .sub(x)
      .gcd(f).degree > 0;
  // Rabin's test.
  if (!isOne(units) || primeFactors(degree).some(sharesRoots))
    throw new InputError(
      `primitive must be irreducible over ${field}, with a root that is not 0, got ${f}`,
    );
  let order = units;
  for (const prime of primeFactors(units))
    while (order % prime === 0 && isOne(order / prime)) order /= prime;
  return order;
}

/** γ^(its order / `order`), modulo the minimal polynomial of γ. */
export function powerOfOrder(primitive: UnivariatePolynomial, order: number): UnivariatePolynomial {
  const { field, degree } = primitive;
  if (degree < 1 || primitive.coefficient(degree) !== 1)
    throw new InputError(`primitive must be monic, and not constant, got ${primitive}`);
  const x = UnivariatePolynomial.monomial(field, 1);
  const full = orderOfRoot(primitive);
  if (full % order !== 0)
    throw new InputError(
      `the root of ${primitive} has order ${full}, and the code needs a multiple of ${order}`,
    );
  return x.pow(full / order, primitive);
}
