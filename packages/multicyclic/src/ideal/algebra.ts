/** Operations on ideals. Between ideals given by zeros, they are operations on sets. */

import { conjugate, conjugation } from "@mc/linear/internal/structure";
import { retwisted } from "@mc/ring/internal/grid";
import { Ideal } from "./ideal";
import { requireGenerators } from "./module";

/** The zeros of two rings compare only if both mean the same roots of unity. */
const byZeros = (a: Ideal, b: Ideal): boolean =>
  a.givenByZeros && b.givenByZeros && `${a.ring.primitive}` === `${b.ring.primitive}`;

export function sum(a: Ideal, b: Ideal): Ideal {
  if (byZeros(a, b))
    return Ideal.vanishingOn(
      a.ring,
      a.zeros.map((zero, h) => zero & b.zeros[h]),
    );
  return Ideal.generatedBy(a.ring, a.generators.concat(b.generators.map((g) => a.ring.from(g))));
}

export function product(a: Ideal, b: Ideal): Ideal {
  const { ring } = a;
  if (byZeros(a, b))
    return Ideal.vanishingOn(
      ring,
      a.zeros.map((zero, h) => zero | b.zeros[h]),
    );
  requireGenerators(ring, a.generators.length * b.generators.length);
  return Ideal.generatedBy(
    ring,
    a.generators.flatMap((f) => b.generators.map((g) => f.mul(g))),
  );
}

export function intersection(a: Ideal, b: Ideal): Ideal {
  return a.ring.isSemisimple ? product(a, b) : sum(a.dual(), b.dual()).dual();
}

/** The image under xᵢ ↦ xᵢ⁻¹. */
export function reciprocal(a: Ideal): Ideal {
  const ring = retwisted(a.ring, -1);
  if (a.givenByZeros) return Ideal.vanishingOn(ring, a.zerosToThe(-1, ring));
  return Ideal.generatedBy(
    ring,
    () => a.generators.map((f) => ring.from(f.reciprocal())),
    a.dimension,
  );
}

/** Over GF(r²): every coefficient to the power r. */
export function conjugateIdeal(a: Ideal): Ideal {
  const r = conjugation(a.ring.field);
  const ring = retwisted(a.ring, r);
  if (a.givenByZeros) return Ideal.vanishingOn(ring, a.zerosToThe(r, ring));
  return Ideal.generatedBy(
    ring,
    () => a.words.map((word) => ring.from(conjugate(word))),
    a.dimension,
  );
}
