import { messageReader, rowLine } from "@mc/multicyclic/internal";
import type { Command } from "commander";
import { type CodeFlags, codeOf, withCode } from "../code-flags";
import { command, printing } from "../command";
import { mapRows, readOptions } from "../input";

async function* run(flags: CodeFlags, [file = "-"]: string[]): AsyncGenerator<string | Uint8Array> {
  const code = await codeOf(flags);
  const reader = messageReader(code.field, code.dimension, readOptions(file, flags.header));
  yield* mapRows(file, reader, (message) => rowLine(code.encode(message)));
}

export function encode(): Command {
  const base = command(
    "encode",
    "print a codeword for each message",
    "echo 1011 | mcodes encode --rm 1,3",
  );
  return printing(withCode(base).argument("[file]", "one message a line (default: stdin)"), run);
}
