/** The contents of a code file, and their validation. `code.schema.json` says the same for other tools. */
import { type Field, GF, InputError, LIMITS } from "@mc/field";
import { badArgument, requireInteger, requireWithin, show } from "@mc/field/internal";

/** Exactly one of `generators`, `zeros`, `rm`, `grm`, `bch`, `rs`, `qr`, `hyperbolic` and `product` names the code. */
export interface CodeDescription {
  /** A file with no version is version 1. */
  readonly version?: 1;
  readonly $schema?: string;
  /** Free text, which has no effect. */
  readonly name?: string;
  readonly q?: number;
  /** Of GF(q) over its prime field, constant term first. Default: Conway's. */
  readonly modulus?: readonly number[];
  readonly rho?: readonly number[];
  readonly generators?: readonly string[];
  readonly zeros?: readonly (readonly number[])[];
  /** [r, m] */
  readonly rm?: readonly [number, number];
  /** With `rm`: systematic encoding. */
  readonly systematic?: boolean;
  /** [r, m] */
  readonly grm?: readonly [number, number];
  /** [length, designed distance], and perhaps the first zero. */
  readonly bch?: readonly [number, number] | readonly [number, number, number];
  /** [length, dimension] */
  readonly rs?: readonly [number, number];
  /** The length. */
  readonly qr?: number;
  /** The designed distance. */
  readonly hyperbolic?: number;
  readonly product?: readonly CodeDescription[];
  /** Takes the dual of the code that the other keys name. */
  readonly dual?: boolean;
}

export function describeField(field: Field): CodeDescription {
  return {
    version: 1,
    q: field.order,
    ...(field !== GF(field.order) && { modulus: field.modulus }),
  };
}

/** The keys that each way of naming a code needs, and those that it also allows. */
const SOURCES: Record<string, { needs: string[]; allows: string[] }> = {
  generators: { needs: ["q", "rho"], allows: ["modulus"] },
  zeros: { needs: ["q", "rho"], allows: ["modulus"] },
  hyperbolic: { needs: ["q", "rho"], allows: ["modulus"] },
  bch: { needs: ["q"], allows: ["modulus"] },
  rs: { needs: ["q"], allows: ["modulus"] },
  qr: { needs: ["q"], allows: ["modulus"] },
  grm: { needs: ["q"], allows: [] },
  rm: { needs: [], allows: ["q", "systematic"] },
  product: { needs: [], allows: [] },
};
const ALWAYS = ["version", "$schema", "name", "dual"];

type Check = (name: string, value: unknown, depth: number) => void;

const integer: Check = (name, value) => {
  if (!Number.isSafeInteger(value)) throw badArgument(name, "an integer", value);
};

function ofType(type: "string" | "boolean"): Check {
  return (name, value) => {
    if (typeof value !== type)
      throw badArgument(name, type === "string" ? "a string" : "true or false", value);
  };
}

function listOf(item: Check, expected: string, lengths?: number[]): Check {
  return (name, value, depth) => {
    if (!Array.isArray(value) || (lengths && !lengths.includes(value.length)))
      throw badArgument(name, expected, value);
    for (const [i, entry] of value.entries()) item(`${name}[${i}]`, entry, depth);
  };
}

const integers = listOf(integer, "a list of integers");
const CHECKS: Record<string, Check> = {
  version: (name, value) => requireInteger(name, value, 1),
  $schema: ofType("string"),
  name: ofType("string"),
  q: integer,
  modulus: integers,
  rho: integers,
  generators: listOf(ofType("string"), "a list of polynomials"),
  zeros: listOf(integers, "a list of exponent lists"),
  rm: listOf(integer, "[r, m]", [2]),
  systematic: ofType("boolean"),
  grm: listOf(integer, "[r, m]", [2]),
  bch: listOf(
    integer,
    "[length, designed distance] or [length, designed distance, first zero]",
    [2, 3],
  ),
  rs: listOf(integer, "[length, dimension]", [2]),
  qr: integer,
  hyperbolic: integer,
  product: listOf(
    (name, value, depth) => validateDescription(value, name, depth + 1),
    "a list of codes",
  ),
  dual: ofType("boolean"),
};

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j] + Number(a[i] !== b[j]), row[j + 1] + 1, next[j] + 1));
    row = next;
  }
  return row[b.length];
}

function unknownKey(key: string): InputError {
  const typed = key.slice(0, 30).toLowerCase();
  const keys = Object.keys(CHECKS);
  // Shared letters count for a little, so that "roh" is nearer to "rho" than to "rm".
  const score = (known: string): number =>
    typed.length > 2 && known.startsWith(typed.replace(/s$/, ""))
      ? 0
      : editDistance(typed, known) - [...known].filter((c) => typed.includes(c)).length / 100;
  const [nearest] = keys.toSorted((a, b) => score(a) - score(b));
  const close = score(nearest) <= Math.min(3, Math.ceil(nearest.length / 2));
  return new InputError(
    `unknown key ${show(key)}; ${close ? `did you mean "${nearest}"?` : `the keys are ${keys.join(", ")}`}`,
  );
}

export function validateDescription(
  value: unknown,
  name = "a code description",
  depth = 0,
): CodeDescription {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw badArgument(name, "an object", value);
  requireWithin(
    "the depth of products",
    depth,
    LIMITS.variables,
    "list the factors in one product",
  );
  const description: CodeDescription = value;
  const { version = 1 } = description;
  if (typeof version === "number" && version > 1)
    throw new InputError(
      `the code file has version ${version}, and this release reads version 1; upgrade to open it`,
    );
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  const keys = entries.map(([key]) => key);
  for (const key of keys) if (!Object.hasOwn(CHECKS, key)) throw unknownKey(key);
  for (const [key, entry] of entries) CHECKS[key](key, entry, depth);
  const sources = keys.filter((key) => Object.hasOwn(SOURCES, key));
  if (sources.length === 0)
    throw new InputError(`a code needs one of ${Object.keys(SOURCES).join(", ")}`);
  if (sources.length > 1)
    throw new InputError(`a code is named in one way only, got ${sources.join(" and ")}`);
  const { needs, allows } = SOURCES[sources[0]];
  const missing = needs.filter((key) => !keys.includes(key));
  if (missing.length > 0)
    throw new InputError(`a code named by ${sources[0]} also needs ${missing.join(" and ")}`);
  const extra = keys.find((key) => ![...ALWAYS, ...sources, ...needs, ...allows].includes(key));
  if (extra) throw new InputError(`${extra} does not apply to a code named by ${sources[0]}`);
  if (description.rm && (description.q ?? 2) !== 2)
    throw new InputError(`rm is binary; over GF(${description.q}), use grm`);
  return description;
}

/** A refusal that knows the keys of the code that was likely meant, for a front end to spell out. */
export class AdvisedError extends InputError {
  constructor(
    message: string,
    readonly instead: Readonly<Record<string, unknown>>,
  ) {
    super(message);
  }
}
