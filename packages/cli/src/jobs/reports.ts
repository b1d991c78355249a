/** Printing the state of each kind of job. `merge` prints through these too. */

import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import { plotErrorRates, type SearchLine, type SimulationPoint } from "@mc/experiment";
import { RecordSearch, type SearchState } from "@mc/experiment/internal/search";
import { Simulation } from "@mc/experiment/internal/simulation";
import { InputError } from "@mc/field";
import { type BestKnown, bestKnown, type DistanceBounds } from "@mc/linear";
import { type Search, WeightCount, type WeightState } from "@mc/linear/internal/distance";
import { rowLine } from "@mc/linear/internal/text";
import { linearCodeFrom, ReedMullerCode } from "@mc/reedmuller";
import type { Command } from "commander";
import { choice, jsonLine, table } from "../flags/command";
import { fieldOf } from "../flags/field-flags";
import { emit } from "../output/emit";
import { bestKnownKeys, creditOf, markOf, NO_RECORD, rangeOf } from "../steps/best-known";
import { explain, orComplain } from "../system/file-errors";
import { TimeIsUp } from "../system/time-limit";
import { type Checkpoint, shardName } from "./checkpoint";
import type { AnySearch, createJob } from "./spec";

export interface ReportFlags {
  json?: boolean;
  format?: "table" | "csv" | "json" | "svg";
  title?: string;
  rate?: "frame" | "bit";
  save?: string;
}

export function withCurveFlags(command: Command): Command {
  return command
    .addOption(
      choice("--format <name>", "for error rates (default: table)", [
        "table",
        "csv",
        "json",
        "svg",
      ]).conflicts("json"),
    )
    .addOption(
      choice("--rate <kind>", "the rate that svg plots (default: frame)", ["frame", "bit"]),
    )
    .option("--title <text>", "the title of the svg plot (default: the code)");
}

function* distanceReport(
  job: Search,
  { state, shard }: Checkpoint,
  { json }: ReportFlags,
): Generator<string | Uint8Array> {
  const result = job.resultOf(state as DistanceBounds);
  const { upper, witness } = result;
  // A shard's own lower bound holds only once the other shards agree.
  const lower = shard.count > 1 ? Math.min(job.firstLower, upper) : result.lower;
  if (json) yield jsonLine({ lower, upper, witness });
  else
    yield* [
      `${lower === upper ? `d = ${lower}` : `${lower} ≤ d ≤ ${upper}`}\nwitness: `,
      rowLine(witness),
    ];
}

function* weightReport(
  job: WeightCount,
  { state, shard, finished }: Checkpoint,
  { json }: ReportFlags,
): Generator<string> {
  // A part of a count means nothing.
  if (!finished) throw new TimeIsUp();
  if (shard.count > 1) return;
  if (json) yield '{"weights":{';
  for (const [weight, count] of job.resultOf(state as WeightState))
    yield json ? `${weight > 0 ? "," : ""}"${weight}":"${count}"` : `${weight} ${count}\n`;
  if (json) yield "}}\n";
}

function* csv(points: readonly SimulationPoint[]): Generator<string> {
  const records = points.map(({ frameErrorInterval: frame, bitErrorInterval: bit, ...rest }) => ({
    ...rest,
    frameErrorLow: frame[0],
    frameErrorHigh: frame[1],
    bitErrorLow: bit[0],
    bitErrorHigh: bit[1],
  }));
  // Every cell is a number or one of our own names, so none needs quoting.
  for (const row of [...records.slice(0, 1).map(Object.keys), ...records.map(Object.values)])
    yield `${row}\r\n`;
}

function rateTable(points: readonly SimulationPoint[]): Iterable<string> {
  const rate = (value: number): string => (value === 0 ? "0" : value.toExponential(2));
  const span = (interval: readonly number[]): string => interval.map(rate).join("..");
  return table([
    [
      "decoder",
      "at",
      "frames",
      "failed",
      "wrong",
      "FER",
      "95% interval",
      "BER",
      "95% interval",
      "ML bound",
    ],
    ...points.map((p) => [
      ...[p.decoder, p.at, p.frames, p.failures, p.wrongDecodings],
      ...[
        rate(p.frameErrorRate),
        span(p.frameErrorInterval),
        rate(p.bitErrorRate),
        span(p.bitErrorInterval),
      ],
      p.mlLowerBound === null ? "-" : rate(p.mlLowerBound),
    ]),
  ]);
}

async function* simulationReport(
  job: Simulation,
  { job: spec, state }: Checkpoint,
  flags: ReportFlags,
): AsyncGenerator<string> {
  const points = job.resultOf(state as ReturnType<Simulation["start"]>);
  const format = flags.json ? "json" : (flags.format ?? "table");
  if (format === "svg" && spec.command === "simulate") {
    const code = linearCodeFrom(spec.code);
    const { length, dimension, field } = code;
    yield await plotErrorRates(points, {
      rate: flags.rate,
      title:
        flags.title ??
        (code instanceof ReedMullerCode
          ? `RM(${code.r}, ${code.m})`
          : `[${length}, ${dimension}] code over ${field}`),
    });
  } else
    yield* format === "json"
      ? points.map(jsonLine)
      : format === "csv"
        ? csv(points)
        : rateTable(points);
}

function* searchTable(
  lines: readonly SearchLine<unknown>[],
  entries: readonly (BestKnown | undefined)[],
): Generator<string> {
  const [known] = entries;
  const rows = table([
    ["k", "d", ...(known ? [`table of ${known.date.slice(0, 4)}`] : []), "status"],
    ...lines.map((line, i) => {
      const best = entries[i];
      const entry = best ? [`${markOf(line, best)} ${rangeOf(best)}`] : [];
      return [line.k, rangeOf(line), ...entry, line.proved ? "proved best" : "best found"];
    }),
  ]);
  yield* [...rows].map(
    (row, i) => `${row.trimEnd()}  ${i === 0 ? "code" : JSON.stringify(lines[i - 1].code)}\n`,
  );
  const passes = lines.some((line, i) => line.lower > (entries[i]?.lower ?? Infinity));
  if (known)
    console.error(`mcodes: compared with ${creditOf(known)}${passes ? `; ${NO_RECORD}` : ""}`);
}

async function* searchReport(
  job: AnySearch,
  { job: spec, state, shard, finished }: Checkpoint,
  { json, save }: ReportFlags,
): AsyncGenerator<string> {
  const lines = job.resultOf(state as SearchState, finished && shard.count === 1);
  if (lines.length === 0 && finished)
    console.error("mcodes: no code was found with those dimensions and filters");
  const field = spec.command === "search" ? fieldOf(spec.ring) : undefined;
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

export async function* report(
  job: ReturnType<typeof createJob>,
  run: Checkpoint,
  flags: ReportFlags,
): AsyncGenerator<string | Uint8Array> {
  if (flags.format && flags.format !== "json" && !(job instanceof Simulation))
    throw new InputError("--format applies to the results of simulate");
  if (run.shard.count > 1)
    console.error(
      job instanceof WeightCount
        ? `mcodes: shard ${shardName(run.shard)} has no weights of its own; merge prints them`
        : `mcodes: these are the results of shard ${shardName(run.shard)} alone`,
    );
  const settled = { ...flags, json: flags.json || flags.format === "json" };
  if (job instanceof Simulation) yield* simulationReport(job, run, settled);
  else if (job instanceof WeightCount) yield* weightReport(job, run, settled);
  else
    yield* job instanceof RecordSearch
      ? searchReport(job, run, settled)
      : distanceReport(job, run, settled);
}
