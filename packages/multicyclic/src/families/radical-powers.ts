/** Generalized Reed-Muller codes. */
import { type Field, InputError, LIMITS, type Vector } from "@mc/field";
import { requireField, requireInteger, requireWithin } from "@mc/field/internal/checks";
import { describeField } from "@mc/linear/internal/description";
import { quotientRing, type RingElement } from "@mc/ring";
import { gridOf } from "@mc/ring/internal/grid";
import { MulticyclicCode } from "../codes/multicyclic-code";
import { Ideal } from "../ideal/ideal";
import { requireGenerators } from "../ideal/module";
import { tensor } from "./product";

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
      radicalPower: power,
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
