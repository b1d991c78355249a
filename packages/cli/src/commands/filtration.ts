import { InputError } from "@mc/field";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, jsonLine, printing, table } from "../flags/command";
import { asIdeal, codeOf } from "../flags/read-code";

async function* run(flags: CodeFlags & { json?: boolean }): AsyncGenerator<string> {
  const ideal = asIdeal(await codeOf(flags));
  if (!ideal) throw new InputError("only an ideal has a Jennings filtration");
  const levels = ideal.jenningsFiltration();
  if (flags.json) {
    for (const { exponents, weight, code } of levels)
      yield jsonLine({ exponents, weight, k: code.dimension, ...code.distanceBounds(), code });
  } else
    yield* table([
      ["e", "weight", "level"],
      ...levels.map(({ exponents, weight, code }) => [`${exponents}`, weight, `${code}`]),
    ]);
}

export function filtration(): Command {
  const base = command(
    "filtration",
    "print the non-zero levels of the Jennings filtration",
    'mcodes filtration --q 2 --rho 14 --gen "(1+x)*(1+x+x^3)^2"',
  );
  return printing(withCode(base).option("--json", "print a JSON object for each level"), run);
}
