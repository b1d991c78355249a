import { InputError } from "@mc/field";
import { parseWord } from "@mc/multicyclic";
import { rowLine } from "@mc/multicyclic/internal";
import type { Command } from "commander";
import { type CodeFlags, codeOf, withCode } from "../code-flags";
import { command, printing } from "../command";
import { mapLines } from "../input";

async function* run(flags: CodeFlags, [file = "-"]: string[]): AsyncGenerator<string | Uint8Array> {
  const code = await codeOf(flags);
  yield* mapLines(file, (line) => {
    const { word, erasures } = parseWord(code.field, line, code.dimension);
    if (erasures.length > 0)
      throw new InputError(`position ${erasures[0]}: a message has no erasures`);
    return rowLine(code.encode(word));
  });
}

export function encode(): Command {
  const base = command(
    "encode",
    "print a codeword for each message",
    "echo 1011 | mcodes encode --rm 1,3",
  );
  return printing(withCode(base).argument("[file]", "one message a line (default: stdin)"), run);
}
