/** Printing and saving the best codes of a search. */

import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { SearchLine } from "@mc/experiment";
import type { SearchState } from "@mc/experiment/internal/search";
import { type BestKnown, bestKnown } from "@mc/linear";
import { formatBounds } from "@mc/linear/internal/distance";
import { jsonLine, table } from "../flags/command";
import { fieldOf } from "../flags/field-flags";
import { emit } from "../output/emit";
import { explain, orComplain } from "../system/file-errors";
import { bestKnownKeys, creditOf, markOf, NO_RECORD } from "../text/best-known";
import type { Checkpoint } from "./checkpoint";
import type { ReportFlags } from "./reports";
import type { AnySearch } from "./spec";

function* searchTable(
  lines: readonly SearchLine<unknown>[],
  entries: readonly (BestKnown | undefined)[],
): Generator<string> {
  const [known] = entries;
  const rows = table([
    ["k", "d", "status", ...(known ? [`table of ${known.date.slice(0, 4)}`] : [])],
    ...lines.map((line, i) => {
      const best = entries[i];
      const entry = best ? [`${markOf(line, best)} ${formatBounds(best)}`] : [];
      return [line.k, formatBounds(line), line.proved ? "proved best" : "best found", ...entry];
    }),
  ]);
  yield* [...rows].map(
    (row, i) => `${row.trimEnd()}  ${i === 0 ? "code" : JSON.stringify(lines[i - 1].code)}\n`,
  );
  const passes = lines.some((line, i) => line.lower > (entries[i]?.lower ?? Infinity));
  if (known)
    console.error(`mcodes: compared with ${creditOf(known)}${passes ? `; ${NO_RECORD}` : ""}`);
}

export async function* searchReport(
  job: AnySearch,
  { job: spec, state, shard, finished }: Checkpoint,
  { json, save }: ReportFlags,
): AsyncGenerator<string> {
  const lines = job.resultOf(state as SearchState, finished && shard.count === 1);
  if (lines.length === 0 && finished)
    console.error("mcodes: no code was found with those dimensions and filters");
  const field =
    spec.command === "search" && !("terms" in spec.settings) ? fieldOf(spec.ring) : undefined;
  const entries = await Promise.all(
    lines.map(
      ({ k, witness }) => field && bestKnown({ field, length: witness.length, dimension: k }),
    ),
  );
  if (json)
    yield* lines.map((line, i) => jsonLine({ ...line, ...bestKnownKeys(line, entries[i]) }));
  else yield* searchTable(lines, entries);
  if (save === undefined) return;
  await orComplain(async () => {
    for (const { k, code } of lines)
      await emit([jsonLine(code as object)], join(save, `k${k}.json`));
  });
}

/** Makes the folder of `--save` before the work starts. */
export function prepareFolder({ save }: ReportFlags): void {
  if (save === undefined) return;
  try {
    mkdirSync(save, { recursive: true });
    accessSync(save, constants.W_OK);
  } catch (error) {
    throw explain(`save into the folder ${save}`, error);
  }
}
