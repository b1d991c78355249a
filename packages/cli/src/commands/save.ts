import { requireInputSize } from "@mc/field/internal/checks";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, jsonLine, printing } from "../flags/command";
import { anyCodeOf } from "../flags/read-code";

async function* run(flags: CodeFlags): AsyncGenerator<string> {
  const text = jsonLine((await anyCodeOf(flags)).toJSON());
  // A file that could not be opened again must not be written.
  requireInputSize("the code file", text.length);
  yield text;
}

export function save(): Command {
  return printing(
    withCode(
      command(
        "save",
        "print a code file, to use with --code",
        "mcodes save --q 2 --qr 23 -o golay.json",
      ),
      true,
    ),
    run,
  );
}
