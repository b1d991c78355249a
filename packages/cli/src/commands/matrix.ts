import { InputError } from "@mc/field";
import { MATRIX_FORMATS, type MatrixForm, type MatrixFormat, writeMatrix } from "@mc/linear";
import { type Command, Option } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { choice, command, printing } from "../flags/command";
import { prepared, streamed, withTimeout } from "../flags/patience";
import { codeOf } from "../flags/read-code";

async function* run(
  flags: CodeFlags & { parity?: boolean; checks?: boolean; form: MatrixForm; format: MatrixFormat },
): AsyncGenerator<string | Uint8Array> {
  const { parity, form, format } = flags;
  const code = await codeOf(flags);
  if (flags.checks) {
    const checks = code.givenChecks();
    if (!checks)
      throw new InputError(
        "this code was not given by checks; type --parity for a parity-check matrix",
      );
    return yield* streamed(flags, checks, (matrix) => writeMatrix(matrix, format));
  }
  const rows = await prepared(flags, code, { kind: parity ? "parity" : "generator", form }, () =>
    parity ? code.parityCheckRows({ form }) : code.generatorRows({ form }),
  );
  yield* streamed(flags, rows, (matrix) => writeMatrix(matrix, format));
}

export function matrix(): Command {
  const base = command(
    "matrix",
    "print a generator or parity-check matrix",
    "mcodes matrix --q 3 --rho 2,2 --zero 1,1",
    "mcodes matrix --rm 1,4 --parity --form rref --format gap",
  );
  return printing(
    withTimeout(withCode(base))
      .option("--parity", "the parity-check matrix")
      .addOption(
        new Option("--checks", "the checks as they were given, with all their shifts").conflicts([
          "parity",
          "form",
        ]),
      )
      .addOption(
        choice(
          "--form <form>",
          "the rows that encode uses, or the echelon form",
          ["shifts", "rref"],
          "shifts",
        ),
      )
      .addOption(choice("--format <name>", "the file format", MATRIX_FORMATS, "rows")),
    run,
  );
}
