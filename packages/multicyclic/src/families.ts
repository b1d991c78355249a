/** Named constructions. Each is an ordinary multicyclic code that also knows its family's bounds. */
import { type Field, InputError, LIMITS, type UnivariatePolynomial, type Vector } from "@mc/field";
import {
  badArgument,
  buildVector,
  primeFactors,
  range,
  requireField,
  requireInteger,
  requireList,
  requireMemory,
  requireSameField,
  requireWithin,
  strideOf,
} from "@mc/field/internal";
import { type ElementLike, type QuotientRing, quotientRing, type RingElement } from "@mc/ring";
import { gridOf, requireQuotientRing } from "@mc/ring/internal";
import { type CodeDescription, describeField } from "./description";
import { distanceWithin } from "./distance/minimum-distance";
import { Ideal } from "./ideal/ideal";
import { distanceSearch } from "./linear-code";
import { MulticyclicCode, type Origin, orbitClosure } from "./multicyclic-code";

/** Estimated nanoseconds for a stage of the search in each factor of a product. */
const FACTOR_BUDGET = 2e8;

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

/** f(x)·g(y), with the variables of g after those of f. */
function tensor(f: Vector, g: Vector): Vector {
  const right = g.support();
  return buildVector(f.field, f.length * g.length, (set) => {
    for (const i of f.support())
      for (const j of right) set(i * g.length + j, f.field.mul(f.get(i), g.get(j)));
  });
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
  requireInteger("designedDistance", designedDistance, 1, length);
  requireInteger("firstZero", firstZero, 0, length);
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
  if ((field.order - 1) % length !== 0)
    throw badArgument("length", `a divisor of q − 1 = ${field.order - 1}`, length);
  requireInteger("dimension", dimension, 1, length);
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
  requireInteger("designedDistance", designedDistance, 1, ring.length);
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

/**
 * The arrays whose lines along each group of variables lie in that factor. Its distance is the product of theirs.
 * @example
 * import { GF } from "@mc/field";
 * import { bchCode, productCode } from "@mc/multicyclic";
 * `${productCode([bchCode(GF(2), 7, 3), bchCode(GF(2), 15, 5)])}`; // => "[105, 28, 15]"
 */
export function productCode(factors: readonly MulticyclicCode[]): MulticyclicCode {
  requireList("factors", factors);
  if (factors.length === 0 || !factors.every((factor) => factor instanceof MulticyclicCode))
    throw badArgument("factors", "one or more multicyclic codes", factors);
  const list = [...factors];
  const { field } = list[0];
  for (const factor of list) requireSameField(field, factor.field);
  const ring = quotientRing(
    field,
    list.flatMap((factor) => factor.ring.rho),
  );
  const generators = (): RingElement[] => {
    const lists = list.map(({ ideal }) =>
      ideal.generators.map((generator) => generator.toVector()),
    );
    requireGenerators(
      ring,
      lists.reduce((count, { length }) => count * length, 1),
    );
    return lists
      .reduce((left, right) => left.flatMap((f) => right.map((g) => tensor(f, g))))
      .map((word) => ring.from(word));
  };
  return MulticyclicCode.of(
    Ideal.generatedBy(
      ring,
      generators,
      list.reduce((k, factor) => k * factor.dimension, 1),
    ),
    {
      description: () => ({ version: 1, product: list.map((factor) => factor.toJSON()) }),
      distance: (needed) => {
        const results = list.map((factor) =>
          distanceWithin(distanceSearch(factor), needed ? FACTOR_BUDGET : -1),
        );
        return {
          lower: results.reduce((d, { lower }) => d * lower, 1),
          witness: results.map(({ witness }) => witness).reduce(tensor),
        };
      },
    },
  );
}

function requireGenerators(ring: QuotientRing, count: number): void {
  requireMemory(
    "the generators of the code",
    2 * count * strideOf(ring.field, ring.length),
    "use a smaller code",
  );
}

/** The lists of `count` integers below `bound` that add up to `total`. */
function* compositions(total: number, count: number, bound: number): Generator<number[]> {
  if (count === 0) yield [];
  for (
    let e = Math.max(0, total - (count - 1) * (bound - 1));
    count > 0 && e <= Math.min(total, bound - 1);
    e++
  ) {
    for (const rest of compositions(total - e, count - 1, bound)) yield [e, ...rest];
  }
}

/**
 * The Reed-Muller code of order r and length p^m over a prime field, as the power m(p − 1) − r of the radical.
 * @example
 * import { GF } from "@mc/field";
 * import { generalizedReedMullerCode } from "@mc/multicyclic";
 * `${generalizedReedMullerCode(GF(3), 2, 3)}`; // => "[27, 10, 9]"
 */
export function generalizedReedMullerCode(field: Field, r: number, m: number): MulticyclicCode {
  requireField(field);
  if (field.degree > 1)
    throw new InputError(
      `radical powers are Reed-Muller codes only over a prime field, got ${field}`,
    );
  const p = field.order;
  requireWithin("the length", p ** requireInteger("m", m, 1), LIMITS.length, "use a smaller m");
  const ring = quotientRing(field, Array(m).fill(p));
  const power = m * (p - 1) - requireInteger("r", r, 0, m * (p - 1));
  const factor = quotientRing(field, [p]).parse("x - 1");
  const jennings = (exponents: number[]): Vector =>
    exponents.map((e) => factor.pow(e).toVector()).reduce(tensor);
  const degrees = gridOf(ring).tabulate((_, e) => e);
  const generators = (): RingElement[] => {
    requireGenerators(
      ring,
      degrees.reduce((count, degree) => count + Number(degree === power), 0),
    );
    return Array.from(compositions(power, m, p), (exponents) => ring.from(jennings(exponents)));
  };
  return MulticyclicCode.of(
    Ideal.generatedBy(
      ring,
      generators,
      degrees.reduce((k, degree) => k + Number(degree >= power), 0),
    ),
    {
      description: () => ({ ...describeField(field), grm: [r, m] }),
      distance: () => {
        // The most lopsided exponents give a lightest word.
        const [lopsided] = compositions(power, m, p);
        return {
          lower: lopsided.reduce((weight, e) => weight * (e + 1), 1),
          witness: jennings(lopsided),
        };
      },
    },
  );
}
