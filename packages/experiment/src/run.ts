/** The two experiments on the calling thread. The `mcodes` command adds threads, checkpoints and shards. */
import { requireOptions } from "@mc/field/internal";
import type { LinearCode, StopSignal } from "@mc/multicyclic";
import { DECODER_OPTIONS, type Job, runTasks } from "@mc/multicyclic/internal";
import type { QuotientRing } from "@mc/ring";
import { CodeSearch, type SearchLine, type SearchSettings } from "./search/code-search";
import { Simulation, type SimulationPoint, type SimulationSettings } from "./simulation/simulation";

export interface RunOptions<Result> {
  /** Called after each step, with the part that is done, from 0 to 1, and the results so far. */
  readonly onProgress?: (progress: {
    readonly fraction: number;
    readonly results: readonly Result[];
  }) => void;
  /** Checked between steps, so it can be aborted from `onProgress`. The results so far are returned. */
  readonly signal?: StopSignal;
}

function run<State, Result>(
  job: Job<State, unknown, unknown> & { resultOf(state: State, complete: boolean): Result[] },
  { onProgress, signal }: RunOptions<Result>,
): Result[] {
  const state = job.start();
  const tasks = runTasks(job, state);
  while (!signal?.aborted) {
    if (tasks.next().done) return job.resultOf(state, true);
    onProgress?.({ fraction: job.progress(state), results: job.resultOf(state, false) });
  }
  return job.resultOf(state, false);
}

/**
 * Error rates of a code, by sending random codewords: one point for each decoder and noise level.
 * @example
 * import { simulate } from "@mc/experiment";
 * import { ReedMullerCode } from "@mc/reedmuller";
 * const [point] = simulate(new ReedMullerCode(1, 5), { channel: "bsc", at: [0.01], frames: 1000 });
 * point.frameErrors; // => 0
 */
export function simulate(
  code: LinearCode,
  options: SimulationSettings & RunOptions<SimulationPoint>,
): SimulationPoint[] {
  requireOptions(options, [
    "channel",
    "at",
    "decoders",
    "frames",
    "errors",
    "seed",
    ...DECODER_OPTIONS,
    "onProgress",
    "signal",
  ]);
  return run(new Simulation(code, options), options);
}

/**
 * The best code of each dimension in a ring: among all codes up to equivalence, or among random ones.
 * @example
 * import { searchCodes } from "@mc/experiment";
 * import { GF } from "@mc/field";
 * import { quotientRing } from "@mc/ring";
 * searchCodes(quotientRing(GF(2), [3, 3])).map((line) => line.d); // => [9, 6, 3, 4, 3, 2, 2, 2]
 */
export function searchCodes(
  ring: QuotientRing,
  options: SearchSettings & RunOptions<SearchLine> = {},
): SearchLine[] {
  requireOptions(options, [
    "dimensions",
    "selfOrthogonal",
    "lcd",
    "samples",
    "seed",
    "effort",
    "onProgress",
    "signal",
  ]);
  return run(new CodeSearch(ring, options), options);
}
