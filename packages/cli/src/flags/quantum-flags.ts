/** From the flags and their files to a quantum code, and the flags that choose a type of check. */

import { GF, InputError, type Matrix } from "@mc/field";
import { parseMatrix } from "@mc/linear";
import { OPERATIONS } from "@mc/linear/internal/description";
import { type CssCode, cssCode, type PauliType, quantumCodeFrom } from "@mc/quantum";
import { InvalidArgumentError } from "commander";
import { readFile, readOptions } from "../input/files";
import { inTime } from "../system/time-limit";
import type { CodeFlags } from "./code-flags";
import { flagName } from "./command";

export function refuseClassicalFlags(flags: CodeFlags): void {
  const stray = [...OPERATIONS, ...(["systematic", "modulus", "twist", "primitive"] as const)].find(
    (key) => flags[key] !== undefined,
  );
  if (stray)
    throw new InputError(`${flagName(stray)} does not apply to a quantum code; leave it out`);
}

export async function quantumCodeOf(flags: CodeFlags): Promise<CssCode> {
  const { q = 2, rho, lattice, bicycle, checksX, checksZ } = flags;
  refuseClassicalFlags(flags);
  if (q !== 2) throw new InputError("quantum codes are binary; type --q 2, or leave it out");
  if (bicycle) {
    if (bicycle.length !== 2)
      throw new InputError(
        '--bicycle takes two polynomials, as in --bicycle "x^3+y+y^2; y^3+x+x^2"',
      );
    if (!rho === !lattice)
      throw new InputError('give the torus in one way: type --rho 12,6 or --lattice "0,31; 1,13"');
    return inTime(flags.timeout, () => quantumCodeFrom({ rho, lattice, bicycle }));
  }
  if (rho) throw new InputError("--rho does not go with --checks-x and --checks-z; leave it out");
  const matrixIn = (path = ""): Promise<Matrix> =>
    readFile(path, (text) =>
      inTime(flags.timeout, () => parseMatrix(GF(2), text, readOptions(path, flags.header))),
    );
  const [x, z] = [await matrixIn(checksX), await matrixIn(checksZ)];
  return inTime(flags.timeout, () => cssCode(x, z));
}

export function pauliType(text: string): PauliType {
  if (/^[xz]$/i.test(text)) return text.toUpperCase() as PauliType;
  throw new InvalidArgumentError("Expected x or z.");
}
