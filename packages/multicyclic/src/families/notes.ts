/** Descriptions that are legal, but very likely not what was meant. */

import { GF, UnivariatePolynomial } from "@mc/field";
import { show } from "@mc/field/internal/checks";
import { cyclicModulus } from "@mc/field/internal/roots";
import { type QuotientRing, quotientRing } from "@mc/ring";
import { literalNote, outlineOf, parseUnivariate } from "@mc/ring/internal/text";
import { CODE_FILES, type CodeDescription } from "../codes/description";

export interface CodeNote {
  readonly kind: "literals" | "constant" | "period";
  readonly message: string;
  /** The keys that would name the code that was likely meant. */
  readonly instead?: Readonly<Record<string, unknown>>;
}

/** A generator of a higher degree is no CRC or short block code, and its period is out of reach. */
const HIGHEST_DEGREE = 128;
const GIANT_STEP = 2 ** 12;

function constantNote({ field, rho }: QuotientRing, text: string): CodeNote | undefined {
  if (/^\s*[01]\s*$/.test(text)) return undefined;
  const digits = field.order === 2 && rho.length === 1 && text.trim().match(/^\d{2,}$/)?.[0];
  const prefix = digits && (/^[01]+$/.test(digits) ? "0b" : /^[0-7]+$/.test(digits) ? "0o" : "0x");
  const advice = prefix ? `; for the digits of a polynomial, write ${prefix}${digits}` : "";
  return { kind: "constant", message: `the generator ${show(text)} is a constant${advice}` };
}

/** The least e with x^e ≡ 1 (mod g), by baby and giant steps, unless it is past the longest code. */
function periodOf(g: UnivariatePolynomial): number | undefined {
  const x = UnivariatePolynomial.monomial(g.field, 1);
  const exponents = new Map<string, number>();
  let power = x.pow(0, g);
  for (let e = 0; e < GIANT_STEP; e++, power = power.mul(x).mod(g)) {
    if (exponents.has(power.toArray().join())) return e;
    exponents.set(power.toArray().join(), e);
  }
  for (let i = 1, giant = power; i <= GIANT_STEP; i++, giant = giant.mul(power).mod(g)) {
    const e = exponents.get(giant.toArray().join());
    if (e !== undefined) return i * GIANT_STEP - e;
  }
  return undefined;
}

function periodNote({ field, length: n, twist }: QuotientRing, text: string): CodeNote | undefined {
  const g = parseUnivariate(field, text);
  if (g.degree < 1 || g.degree >= n || g.coefficient(0) === 0) return undefined;
  const power = UnivariatePolynomial.monomial(field, 1).pow(n, g);
  const { degree } = g.gcd(power.sub(UnivariatePolynomial.from(field, twist)));
  // Any element names its ideal, so only one that loses most of its degree is suspect.
  if (2 * degree >= g.degree) return undefined;
  if (
    degree > 0 &&
    n < 2 * g.degree &&
    g
      .mul(g)
      .mod(cyclicModulus(field, n, twist[0]))
      .equals(g)
  )
    return undefined;
  const result =
    degree === 0 ? "is the whole ring" : `has only ${degree} check${degree > 1 ? "s" : ""}`;
  const message = `the generator does not divide ${twist[0] === 1 ? `x^${n} − 1` : cyclicModulus(field, n, twist[0])}, so the code ${result}`;
  if (power.degree === 0)
    return {
      kind: "period",
      message: `${message}; it generates a code of dimension ${n - g.degree} with ${twist[0] === 1 ? "a" : "another"} twist`,
      instead: { twist: power.toArray() },
    };
  const period = twist[0] === 1 && periodOf(g);
  if (!period) return { kind: "period", message };
  const length = period * Math.ceil(n / period);
  return {
    kind: "period",
    message: `${message}; its period is ${period}, and the [${n}, ${n - g.degree}] code is that of length ${length}, shortened by ${length - n}`,
    instead: { rho: [length], shorten: length - n },
  };
}

/**
 * What looks like a slip in a description that is valid. It never changes the code.
 * @example
 * import { codeNotes } from "@mc/multicyclic";
 * codeNotes({ q: 4, rho: [5], generators: ["x^2 + 2x + 1"] })[0].message; // => "2 was taken mod 2; write the element 2 of GF(4) as a"
 */
export function codeNotes(description: CodeDescription): CodeNote[] {
  const {
    q = 2,
    modulus,
    rho = [],
    twist,
    generators,
    rows,
    checkRows,
    product,
    of,
  } = CODE_FILES.validate(description);
  const texts = generators ?? (rows ?? checkRows)?.flat();
  if (!texts) return (product ?? (of ? [of] : [])).flatMap(codeNotes);
  const ring = quotientRing(GF(q, { modulus }), rho, { twist });
  return texts.flatMap((text): CodeNote | CodeNote[] => {
    const { degree, literals } = outlineOf(ring, text);
    if (literals.length > 0)
      return { kind: "literals", message: literalNote(ring, text) as string };
    if (!generators) return [];
    if (degree < 0) return constantNote(ring, text) ?? [];
    const isShortCyclic = rho.length === 1 && generators.length === 1 && degree <= HIGHEST_DEGREE;
    return (isShortCyclic && periodNote(ring, text)) || [];
  });
}
