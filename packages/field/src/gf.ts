/** `GF(q)`: the one way to get a field. */
import { badArgument, requireInteger, requireList, requireOptions } from "./arguments";
import { conwayPolynomial } from "./conway";
import { InputError } from "./errors";
import { ExtensionField } from "./extension-field";
import { type Field, FiniteField } from "./field";
import { primeFactors } from "./integers";
import { LIMITS, requireWithin } from "./limits";
import { PrimeField } from "./prime-field";

export interface FieldOptions {
  /** A monic irreducible polynomial over GF(p), constant term first. Default: Conway's. */
  readonly modulus?: readonly number[];
}

const fields = new Map<number | string, Field>();

function remembered(key: number | string, create: () => Field): Field {
  const field = fields.get(key) ?? create();
  fields.set(key, field);
  return field;
}

export function extensionField(p: number, modulus: readonly number[]): Field {
  return remembered(`${p}:${modulus}`, () => new ExtensionField(p, modulus));
}

function createField(q: number, modulus?: readonly number[]): Field {
  requireInteger("q", q, 2);
  requireWithin("the field size q", q, LIMITS.primeField, "use a smaller field");
  const [p, other] = primeFactors(q);
  if (other !== undefined) throw badArgument("q", "a prime power", q);
  if (p === q) {
    if (modulus !== undefined)
      throw new InputError(`GF(${q}) is a prime field and takes no modulus`);
    return new PrimeField(p);
  }
  requireWithin(
    "the size of an extension field",
    q,
    LIMITS.extensionField,
    "use a smaller or a prime field",
  );
  const degree = Math.round(Math.log(q) / Math.log(p));
  if (modulus === undefined) return extensionField(p, conwayPolynomial(p, degree) as number[]);
  requireList("modulus", modulus);
  for (const [i, c] of modulus.entries()) requireInteger(`modulus[${i}]`, c, 0, p - 1);
  if (modulus.length !== degree + 1 || modulus[degree] !== 1) {
    throw badArgument("modulus", `monic of degree ${degree}, constant term first`, modulus);
  }
  return extensionField(p, modulus);
}

/**
 * The field with q elements. Equal arguments give the same object, so fields compare with `===`.
 * @example
 * import { GF } from "@mc/field";
 * const F = GF(4);
 * F.format(F.mul(2, 2)); // => "a + 1"
 */
export function GF(q: number, options: FieldOptions = {}): Field {
  const { modulus } = requireOptions(options, ["modulus"]);
  if (modulus !== undefined || typeof q !== "number") return createField(q, modulus);
  return remembered(q, () => createField(q));
}

export function requireField(field: unknown): void {
  if (!(field instanceof FiniteField)) throw badArgument("field", "a field made by GF(q)", field);
}

export function requireSameField(expected: Field, actual: Field): void {
  if (expected === actual) return;
  if (!actual) throw new InputError("an operand is of the wrong kind: make it with from()");
  requireField(actual);
  const other = expected.order === actual.order ? "another modulus" : actual;
  throw new InputError(`both operands must be over ${expected}, got one over ${other}`);
}

export function requireElement(field: Field, name: string, value: unknown): number {
  if (field.has(value)) return value;
  throw badArgument(name, `an element of ${field}, from 0 to ${field.order - 1}`, value);
}
