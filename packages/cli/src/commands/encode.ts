import { messageReader, rowLine } from "@mc/linear/internal/text";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, printing } from "../flags/command";
import { HIGHEST_FIRST, reverser } from "../flags/order";
import { codeOf } from "../flags/read-code";
import { mapRows, readOptions } from "../input/files";

async function* run(
  flags: CodeFlags & { highestFirst?: boolean },
  [file = "-"]: string[],
): AsyncGenerator<string | Uint8Array> {
  const code = await codeOf(flags);
  const reader = messageReader(code.field, code.dimension, readOptions(file, flags.header));
  const [turnMessage, turn] = [code.dimension, code.length].map((size) =>
    reverser(size, flags.highestFirst),
  );
  yield* mapRows(file, reader, (message) => rowLine(turn(code.encode(turnMessage(message)))));
}

export function encode(): Command {
  const base = command(
    "encode",
    "print a codeword for each message",
    "echo 1011 | mcodes encode --rm 1,3",
    "echo 72 88 35 | mcodes encode --q 256 --modulus 0x12d --primitive x+a --rs 255,250 --shorten 247 --systematic --highest-first",
  );
  return printing(
    withCode(base)
      .argument("[file]", "one message a line (default: stdin)")
      .option(...HIGHEST_FIRST),
    run,
  );
}
