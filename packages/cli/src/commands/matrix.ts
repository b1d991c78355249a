import { MATRIX_FORMATS, type MatrixForm, type MatrixFormat, writeMatrix } from "@mc/linear";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { choice, command, printing } from "../flags/command";
import { prepared, streamed, withTimeout } from "../flags/patience";
import { codeOf } from "../flags/read-code";

async function* run(
  flags: CodeFlags & { parity?: boolean; form: MatrixForm; format: MatrixFormat },
): AsyncGenerator<string | Uint8Array> {
  const { parity, form, format } = flags;
  const code = await codeOf(flags);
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
