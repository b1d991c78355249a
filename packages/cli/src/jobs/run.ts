/** Running a long job: threads, a progress bar, a time limit, Ctrl-C, checkpoints and shards. */
import { availableParallelism, constants } from "node:os";
import { resolve } from "node:path";
import { InputError } from "@mc/field";
import { badArgument, requireInteger } from "@mc/field/internal";
import { type Shard, WHOLE } from "@mc/multicyclic/internal";
import { type Command, InvalidArgumentError } from "commander";
import { decimal, integer } from "../command";
import { progressBar } from "../progress";
import { type Checkpoint, resume, writeCheckpoint } from "./checkpoint";
import { results } from "./pool";
import type { AnyJob, JobSpec } from "./spec";

export interface RunFlags {
  threads?: number;
  timeout?: number;
  checkpoint?: string;
  shard?: Shard;
  output?: string;
}

const MILLISECONDS_BETWEEN_CHECKPOINTS = 1000;
const MILLISECONDS_BETWEEN_REDRAWS = 100;
/** A time limit counts from here, so that it includes building the code. */
const LOADED_AT = performance.now();
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function shard(text: string): Shard {
  const [, index, count] = (text.match(/^(\d{1,6})\/(\d{1,6})$/) ?? []).map(Number);
  if (!(count >= 1 && index <= count))
    throw new InvalidArgumentError("Expected I/N with I from 1 to N, as in 3/8.");
  return { index: index % count, count };
}

export function withRunFlags(command: Command): Command {
  return command
    .optionsGroup("Long runs:")
    .option("--threads <N>", "the number of threads (default: all cores)", integer)
    .option("--timeout <seconds>", "stop after this long, and print what was reached", decimal)
    .option("--checkpoint <file>", "save progress here, and resume from it")
    .option("--shard <I/N>", "do part I of N; `mcodes merge` joins the checkpoints", shard)
    .optionsGroup("Options:");
}

/** Aborts on a signal or at the time limit. The handlers stay, since npm passes on a second Ctrl-C. */
function stopSignal(spec: JobSpec, timeout: number): AbortSignal {
  const controller = new AbortController();
  for (const name of SIGNALS) {
    process.on(name, () => {
      // Bounds are a valid answer at any time, so Ctrl-C is a normal end for them.
      if (name !== "SIGINT" || spec.command !== "distance")
        process.exitCode = 128 + constants.signals[name];
      controller.abort();
    });
  }
  const left = 1000 * timeout - (performance.now() - LOADED_AT);
  if (left <= 0) controller.abort();
  else if (left < 2 ** 31) setTimeout(() => controller.abort(), left).unref();
  return controller.signal;
}

/** Returns the last checkpoint, which is not `finished` if the run was stopped. `note` describes a state for the bar. */
export async function runJob<State>(
  spec: JobSpec,
  job: AnyJob,
  flags: RunFlags,
  note: (state: State) => string = () => "",
): Promise<Checkpoint> {
  const { checkpoint: path, shard = WHOLE, timeout = Infinity } = flags;
  const threads = requireInteger("--threads", flags.threads ?? availableParallelism(), 1, 1024);
  if (timeout < 0) throw badArgument("--timeout", "a number of seconds", timeout);
  if (path !== undefined && flags.output !== undefined && resolve(path) === resolve(flags.output))
    throw new InputError("--checkpoint and --output must be different files");
  const saved = path === undefined ? undefined : await resume(path, spec, shard);
  const run = saved ?? { job: spec, shard, finished: false, state: job.start() };
  const { state } = run;
  if (run.finished) return run;
  if (shard.count > 1 && path === undefined)
    console.error("mcodes: this part cannot be merged later without --checkpoint FILE");
  const save = async (): Promise<void> =>
    path === undefined ? undefined : writeCheckpoint(path, run);
  await save();

  const signal = stopSignal(spec, timeout);
  const bar = await progressBar(process.stderr.isTTY ? job.progress(state) : 0);
  let [savedAt, drawnAt] = [performance.now(), 0];
  try {
    for await (const [task, result] of results(
      spec,
      job,
      job.isSettled(state) ? [] : job.tasks(state, shard),
      threads,
      signal,
    )) {
      job.accept(state, task, result);
      if (job.isSettled(state)) break;
      const now = performance.now();
      if (bar && now - drawnAt > MILLISECONDS_BETWEEN_REDRAWS) {
        bar.update(job.progress(state), note(state as State));
        drawnAt = now;
      }
      if (now - savedAt > MILLISECONDS_BETWEEN_CHECKPOINTS) {
        await save();
        savedAt = performance.now();
      }
    }
  } finally {
    bar?.stop();
  }
  run.finished = !signal.aborted || job.isSettled(state);
  await save();
  if (!run.finished)
    console.error(`mcodes: stopped early${path === undefined ? "" : "; the same command resumes"}`);
  return run;
}
