/** The named cyclic and hyperbolic codes. Each is an ordinary multicyclic code that also knows its family's bounds. */
import { type Field, InputError, LIMITS, type UnivariatePolynomial, type Vector } from "@mc/field";
import {
  badArgument,
  buildVector,
  primeFactors,
  range,
  requireInteger,
  requireSameField,
} from "@mc/field/internal";
import { type ElementLike, type QuotientRing, quotientRing } from "@mc/ring";
import { gridOf, requireQuotientRing } from "@mc/ring/internal";
import { AdvisedError, type CodeDescription, describeField } from "../description";
import { Ideal } from "../ideal/ideal";
import { MulticyclicCode, type Origin, orbitClosure } from "../multicyclic-code";
import { tensor } from "./product";

function byZeros(
  ring: QuotientRing,
  zeros: Iterable<number>,
  family: Partial<CodeDescription>,
  distance?: Origin["distance"],
): MulticyclicCode {
  const description = (): CodeDescription => ({ ...describeField(ring.field), ...family });
  return MulticyclicCode.of(Ideal.vanishingOn(ring, orbitClosure(ring, zeros)), {
    description,
    distance,
  });
}

function* integers(from: number, count: number, period: number): Generator<number> {
  for (let i = 0; i < count; i++) yield (from + i) % period;
}

/**
 * @example
 * import { GF } from "@mc/field";
 * import { cyclicCode } from "@mc/multicyclic";
 * `${cyclicCode(GF(2), 7, "x^3 + x + 1")}`; // => "[7, 4, 3]"
 */
export function cyclicCode(
  field: Field,
  length: number,
  generator: ElementLike | UnivariatePolynomial,
): MulticyclicCode {
  const ring = quotientRing(field, [requireInteger("length", length, 1)]);
  const isPolynomial =
    typeof generator === "object" && generator !== null && "derivative" in generator;
  if (isPolynomial) requireSameField(field, generator.field);
  return MulticyclicCode.fromGenerators(ring, [isPolynomial ? `${generator}` : generator]);
}

/**
 * The cyclic code with the zeros firstZero … firstZero + designedDistance − 2.
 * @example
 * import { GF } from "@mc/field";
 * import { bchCode } from "@mc/multicyclic";
 * `${bchCode(GF(2), 15, 5)}`; // => "[15, 7, 5]"
 */
export function bchCode(
  field: Field,
  length: number,
  designedDistance: number,
  firstZero = 1,
): MulticyclicCode {
  const ring = quotientRing(field, [requireInteger("length", length, 1)]);
  requireInteger("the designed distance", designedDistance, 1, length);
  requireInteger("the first zero", firstZero, 0, length);
  if (!ring.isSemisimple) {
    let full = field.order - 1;
    while (full < length) full = (full + 1) * field.order - 1;
    throw new AdvisedError(
      `the length of a BCH code over ${field} must be prime to ${field.characteristic}, got ${length}; shorten that of length ${full} by ${full - length}`,
      {
        bch: [full, designedDistance, ...(firstZero === 1 ? [] : [firstZero])],
        shorten: full - length,
      },
    );
  }
  const bch =
    firstZero === 1
      ? ([length, designedDistance] as const)
      : ([length, designedDistance, firstZero] as const);
  return byZeros(ring, integers(firstZero, designedDistance - 1, length), { bch });
}

/**
 * The cyclic code with the zeros 1 … length − dimension. The length must divide q − 1.
 * @example
 * import { GF } from "@mc/field";
 * import { reedSolomonCode } from "@mc/multicyclic";
 * `${reedSolomonCode(GF(256), 255, 223)}`; // => "[255, 223, 33]"
 */
export function reedSolomonCode(field: Field, length: number, dimension: number): MulticyclicCode {
  const ring = quotientRing(field, [requireInteger("length", length, 1)]);
  requireInteger("dimension", dimension, 1, length);
  const shorten = field.order - 1 - length;
  if ((field.order - 1) % length !== 0) {
    const { message } = badArgument("length", `a divisor of q − 1 = ${field.order - 1}`, length);
    if (shorten < 0 || length + shorten > LIMITS.length) throw new InputError(message);
    const rs = [length + shorten, dimension + shorten];
    throw new AdvisedError(`${message}; shorten the [${rs.join(", ")}] code by ${shorten}`, {
      rs,
      shorten,
    });
  }
  return byZeros(
    ring,
    integers(1, length - dimension, length),
    { rs: [length, dimension] },
    () => ({
      lower: length - dimension + 1,
      witness: vanishingWord(ring, 0, 1, length - dimension),
    }),
  );
}

/** Π (x − ξ^j) over `count` consecutive j, for the root ξ of an axis. All roots must lie in the field. */
function vanishingWord(ring: QuotientRing, axis: number, first: number, count: number): Vector {
  const { field } = ring;
  const xi = ring.splittingField().rootOfUnity(ring.rho[axis]).coefficient(0);
  const oneLess = (j: number): number => field.sub(1, field.pow(xi, j));
  return buildVector(field, ring.rho[axis], (set) => {
    set(count, 1);
    // The ratio of consecutive coefficients, by Gauss's binomial theorem.
    for (let j = 0, c = 1; j < count; j++) {
      c = field.mul(
        field.mul(c, field.neg(field.pow(xi, first + j))),
        field.div(oneLess(count - j), oneLess(j + 1)),
      );
      set(count - j - 1, c);
    }
  });
}

/**
 * The cyclic code whose zeros are the non-zero squares modulo an odd prime length, of which q must be one.
 * @example
 * import { GF } from "@mc/field";
 * import { quadraticResidueCode } from "@mc/multicyclic";
 * quadraticResidueCode(GF(2), 23).minimumDistance().upper; // => 7
 */
export function quadraticResidueCode(field: Field, length: number): MulticyclicCode {
  const ring = quotientRing(field, [requireInteger("length", length, 3)]);
  if (primeFactors(length)[0] !== length) throw badArgument("length", "an odd prime", length);
  const squares = range((length - 1) / 2).map((i) => (i + 1) ** 2 % length);
  if (!squares.includes(field.order % length))
    throw new InputError(
      `q = ${field.order} must be a non-zero square modulo the length ${length}`,
    );
  let lower = 1;
  while (lower * lower - (length % 4 === 3 ? lower - 1 : 0) < length) lower++;
  return byZeros(ring, squares, { qr: length }, () => ({ lower }));
}

/**
 * The code whose zeros are the h with Π (hᵢ + 1) < designedDistance, and their conjugates.
 * @example
 * import { GF } from "@mc/field";
 * import { hyperbolicCode } from "@mc/multicyclic";
 * import { quotientRing } from "@mc/ring";
 * `${hyperbolicCode(quotientRing(GF(8), [7, 7]), 6)}`; // => "[49, 39, 6]"
 */
export function hyperbolicCode(ring: QuotientRing, designedDistance: number): MulticyclicCode {
  requireQuotientRing(ring);
  requireInteger("the designed distance", designedDistance, 1, ring.length);
  const { field, rho } = ring;
  const grid = gridOf(ring);
  let corner = { h: ring.length - 1, volume: ring.length };
  function* zeros(): Generator<number> {
    for (let h = 0; h < ring.length; h++) {
      const volume = rho.reduce((product, _, axis) => product * (grid.coordinate(h, axis) + 1), 1);
      if (volume < designedDistance) yield h;
      else if (volume < corner.volume) corner = { h, volume };
    }
  }
  // If the roots of unity lie in the field, the least box that is left gives a product of that weight.
  const splits = rho.every((period) => (field.order - 1) % period === 0);
  return byZeros(ring, zeros(), { rho, hyperbolic: designedDistance }, () => ({
    lower: corner.volume,
    witness: splits
      ? grid
          .exponentsAt(corner.h)
          .map((count, axis) => vanishingWord(ring, axis, 0, count))
          .reduce(tensor)
      : undefined,
  }));
}
