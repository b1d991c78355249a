import type { Command } from "commander";
import { command, jsonLine, printing } from "../flags/command";
import { type RingFlags, ringOf, withRing } from "../flags/field-flags";
import { describeRoots, rootsOf } from "../text/roots";

function* run(flags: RingFlags & { json?: boolean }): Generator<string> {
  const ring = ringOf(flags);
  const roots = describeRoots(rootsOf(ring));
  console.error(roots);
  for (const orbit of ring.orbits())
    yield flags.json ? jsonLine({ size: orbit.length, members: orbit }) : `${orbit.join(" ")}\n`;
}

export function orbits(): Command {
  const base = command(
    "orbits",
    "list the Galois orbits, one a line; any member can go to --zero",
    "mcodes orbits --q 2 --rho 7,3",
  );
  return printing(withRing(base).option("--json", "print a JSON object for each orbit"), run);
}
