/** The code file of a quantum code. `code.schema.json` says the same for other tools. */

import { InputError } from "@mc/field";
import { badArgument } from "@mc/field/internal/checks";
import {
  CodeFormat,
  integerCheck,
  integersCheck,
  LINEAR_FILES,
  listCheck,
  textCheck,
} from "@mc/linear/internal/description";

/** Either `bicycle` or `checks` names the code. */
export interface QuantumDescription {
  /** A file with no version is version 1. */
  readonly version?: 1;
  readonly $schema?: string;
  /** Free text, which has no effect. */
  readonly name?: string;
  readonly q?: number;
  readonly rho?: readonly number[];
  /** In place of `rho`: the exponents of monomials that equal 1. */
  readonly lattice?: readonly (readonly number[])[];
  /** a and b. */
  readonly bicycle?: readonly string[];
  readonly n?: number;
  /** The qubits of each check, from 0. Beside it, every key but `n` is ignored. */
  readonly checks?: {
    readonly X: readonly (readonly number[])[];
    readonly Z: readonly (readonly number[])[];
  };
}

const rowsCheck = listCheck(integersCheck, "a list of rows");
const { version, $schema, name, q } = LINEAR_FILES.checks;

const QUANTUM_FILES = new CodeFormat<QuantumDescription>(
  {
    ...{ version, $schema, name, q },
    rho: integersCheck,
    lattice: rowsCheck,
    bicycle: listCheck(textCheck, "[a, b], two polynomials", [2]),
    n: integerCheck,
    checks(key, value, nested) {
      const lists = Object(value);
      if (`${Object.keys(lists).sort()}` !== "X,Z")
        throw badArgument(key, 'an object with just the lists "X" and "Z"', value);
      for (const type of ["X", "Z"]) rowsCheck(`${key}.${type}`, lists[type], nested);
    },
  },
  {
    bicycle: { needs: [], allows: ["q", "rho", "lattice"] },
    checks: { needs: ["n"], allows: ["q"] },
  },
  ({ q = 2, bicycle, rho, lattice }) => {
    if (q !== 2) throw new InputError(`quantum codes are binary, so q must be 2, got ${q}`);
    if (bicycle && !rho === !lattice)
      throw new InputError("a bicycle code needs either rho or lattice");
  },
);

export const isQuantum = (value: unknown): value is QuantumDescription =>
  ["bicycle", "checks"].some((key) => Object(value)[key] !== undefined);

export function validated(value: QuantumDescription): QuantumDescription {
  const { n, checks, q } = value ?? {};
  // Other programs add keys of their own to a list of checks.
  return QUANTUM_FILES.validate(checks === undefined ? value : { n, checks, q });
}
