/** The named cyclic and hyperbolic codes. Each is an ordinary multicyclic code that also knows its family's bounds. */

import { type Field, InputError, LIMITS, type UnivariatePolynomial, type Vector } from "@mc/field";
import {
  badArgument,
  requireField,
  requireInteger,
  requireOptions,
} from "@mc/field/internal/checks";
import { primeFactors, range } from "@mc/field/internal/integers";
import { buildVector } from "@mc/field/internal/packing";
import { AdvisedError } from "@mc/linear/internal/description";
import {
  type ElementLike,
  type Polynomial,
  type QuotientRing,
  quotientRing,
  type RingOptions,
  type RootOptions,
} from "@mc/ring";
import { requireQuotientRing } from "@mc/ring/internal/checks";
import { gridOf, twistOf } from "@mc/ring/internal/grid";
import { orbitOf } from "@mc/ring/internal/zeros";
import { type CodeDescription, describeRing } from "../codes/description";
import type { Origin } from "../codes/knowledge";
import { MulticyclicCode } from "../codes/multicyclic-code";
import { orbitClosure } from "../ideal/from-zeros";
import { Ideal } from "../ideal/ideal";
import { tensor } from "./product";

function byZeros(
  ring: QuotientRing,
  zeros: Iterable<number>,
  family: Partial<CodeDescription>,
  distance?: Origin["distance"],
): MulticyclicCode {
  const description = (): CodeDescription => ({ ...describeRing(ring), ...family });
  return MulticyclicCode.of(Ideal.vanishingOn(ring, orbitClosure(ring, zeros)), {
    description,
    distance,
  });
}

/** The conventions in which standards differ. */
export interface FamilyOptions extends RootOptions {
  /** The zeros are consecutive powers of α from this one on. Default: 1. */
  readonly firstZero?: number;
}

function cyclicRing(
  field: Field,
  length: number,
  options: FamilyOptions,
  twist?: readonly number[],
): { ring: QuotientRing; first: number } {
  const { primitive, firstZero = 1 } = requireOptions(options, ["primitive", "firstZero"]);
  const ring = quotientRing(field, [requireInteger("length", length, 1)], { primitive, twist });
  return { ring, first: requireInteger("the first zero", firstZero, 0, length) };
}

/** The first zero is left out where it is the default. */
const withFirst = (
  n: number,
  value: number,
  first: number,
): [number, number] | [number, number, number] => (first === 1 ? [n, value] : [n, value, first]);

/** `keys` names the code of the least primitive length above this one. */
function requireBchLength(field: Field, length: number, keys: (full: number) => object): void {
  requireField(field);
  if (requireInteger("length", length, 1) % field.characteristic !== 0) return;
  let full = field.order - 1;
  while (full < length) full = (full + 1) * field.order - 1;
  throw new AdvisedError(
    `the length of a BCH code over ${field} must be prime to ${field.characteristic}, got ${length}; shorten that of length ${full} by ${full - length}`,
    { ...keys(full), shorten: full - length },
  );
}

function* integers(from: number, count: number, period: number): Generator<number> {
  for (let i = 0; i < count; i++) yield (from + i) % period;
}

/**
 * With a `twist`, it is constacyclic.
 * @example
 * import { GF } from "@mc/field";
 * import { cyclicCode } from "@mc/multicyclic";
 * `${cyclicCode(GF(2), 7, "x^3 + x + 1")}`; // => "[7, 4, 3]"
 */
export function cyclicCode(
  field: Field,
  length: number,
  generator: ElementLike | Polynomial | UnivariatePolynomial,
  options: RingOptions = {},
): MulticyclicCode {
  const ring = quotientRing(field, [requireInteger("length", length, 1)], options);
  return MulticyclicCode.fromGenerators(ring, [generator]);
}

/**
 * The cyclic code with designedDistance − 1 consecutive zeros. A number for `options` is the first zero.
 * With a `twist`, it is constacyclic, and its zeros are δ·ξ^h for consecutive h.
 * @example
 * import { GF } from "@mc/field";
 * import { bchCode } from "@mc/multicyclic";
 * `${bchCode(GF(2), 15, 5)}`; // => "[15, 7, 5]"
 */
export function bchCode(
  field: Field,
  length: number,
  designedDistance: number,
  options: (FamilyOptions & RingOptions) | number = {},
): MulticyclicCode {
  const { twist, ...settings }: FamilyOptions & RingOptions =
    typeof options === "number"
      ? { firstZero: options }
      : requireOptions(options, ["primitive", "firstZero", "twist"]);
  requireBchLength(field, length, (full) => ({
    bch: withFirst(full, designedDistance, settings.firstZero ?? 1),
  }));
  const { ring, first } = cyclicRing(field, length, settings, twist);
  requireInteger("the designed distance", designedDistance, 1, length);
  return byZeros(ring, integers(first, designedDistance - 1, length), {
    bch: withFirst(length, designedDistance, first),
  });
}

/**
 * The narrow-sense BCH code of that dimension. If there is none, the error names the nearest.
 * @example
 * import { GF } from "@mc/field";
 * import { bchCodeOfDimension } from "@mc/multicyclic";
 * bchCodeOfDimension(GF(2), 127, 64).distanceBounds().lower; // => 21
 */
export function bchCodeOfDimension(
  field: Field,
  length: number,
  dimension: number,
  options: RootOptions = {},
): MulticyclicCode {
  requireBchLength(field, length, (full) => ({ bchDimension: [full, dimension + full - length] }));
  const ring = quotientRing(field, [length], requireOptions(options, ["primitive"]));
  requireInteger("dimension", dimension, 1, length);
  const zeros = new Uint8Array(length);
  let [k, above, count] = [length, length, 0];
  while (k > dimension) {
    if (zeros[++count]) continue;
    const orbit = orbitOf(ring, count);
    for (const h of orbit) zeros[h] = 1;
    [k, above] = [k - orbit.length, k];
  }
  if (k < dimension)
    throw new InputError(
      `no narrow-sense BCH code of length ${length} over ${field} has dimension ${dimension}; the nearest are ${k} and ${above}`,
    );
  return byZeros(ring, integers(1, count, length), { bchDimension: [length, dimension] });
}

/**
 * The cyclic code with length − dimension consecutive zeros. The length must divide q − 1.
 * @example
 * import { GF } from "@mc/field";
 * import { reedSolomonCode } from "@mc/multicyclic";
 * `${reedSolomonCode(GF(256), 255, 223)}`; // => "[255, 223, 33]"
 */
export function reedSolomonCode(
  field: Field,
  length: number,
  dimension: number,
  options: FamilyOptions = {},
): MulticyclicCode {
  requireField(field);
  requireInteger("dimension", dimension, 1, requireInteger("length", length, 1));
  const shorten = field.order - 1 - length;
  if ((field.order - 1) % length !== 0) {
    const { message } = badArgument("length", `a divisor of q − 1 = ${field.order - 1}`, length);
    if (shorten < 0 || length + shorten > LIMITS.length) throw new InputError(message);
    const rs = withFirst(length + shorten, dimension + shorten, options?.firstZero ?? 1);
    throw new AdvisedError(`${message}; shorten the [${rs[0]}, ${rs[1]}] code by ${shorten}`, {
      rs,
      shorten,
    });
  }
  const { ring, first } = cyclicRing(field, length, options);
  const checks = length - dimension;
  return byZeros(
    ring,
    integers(first, checks, length),
    { rs: withFirst(length, dimension, first) },
    () => ({
      lower: checks + 1,
      witness: vanishingWord(ring, 0, first, checks),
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
export function quadraticResidueCode(
  field: Field,
  length: number,
  options: RootOptions = {},
): MulticyclicCode {
  const ring = quotientRing(
    field,
    [requireInteger("length", length, 3)],
    requireOptions(options, ["primitive"]),
  );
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
  const splits = twistOf(ring).isTrivial && rho.every((period) => (field.order - 1) % period === 0);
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
