import { drawStaircase } from "@mc/multicyclic";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, printing } from "../flags/command";
import { asIdeal, codeOf } from "../flags/read-code";

async function* run(flags: CodeFlags): AsyncGenerator<string> {
  const code = await codeOf(flags);
  yield drawStaircase(asIdeal(code) ?? code);
}

export function staircase(): Command {
  return printing(
    withCode(
      command(
        "staircase",
        "draw the staircase of the ideal as SVG",
        "mcodes staircase --q 16 --rho 15,15 --hyperbolic 24 -o staircase.svg",
      ),
    ),
    run,
  );
}
