import type { Command } from "commander";
import { type CodeFlags, codeOf, withCode } from "../code-flags";
import { command, jsonLine, printing } from "../command";

async function* run(flags: CodeFlags): AsyncGenerator<string> {
  yield jsonLine((await codeOf(flags)).toJSON());
}

export function save(): Command {
  return printing(
    withCode(
      command(
        "save",
        "print a code file, to use with --code",
        "mcodes save --q 2 --qr 23 -o golay.json",
      ),
    ),
    run,
  );
}
