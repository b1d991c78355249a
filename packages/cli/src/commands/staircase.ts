import { drawStaircase } from "@mc/multicyclic";
import type { Command } from "commander";
import { asIdeal, type CodeFlags, codeOf, withCode } from "../code-flags";
import { command, printing } from "../command";

async function* run(flags: CodeFlags): AsyncGenerator<string> {
  yield drawStaircase(asIdeal(await codeOf(flags)));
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
