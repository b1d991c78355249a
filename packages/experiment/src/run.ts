/** Running an experiment on the calling thread. The `mcodes` command adds threads, checkpoints and shards. */
import type { StopSignal } from "@mc/linear";
import { type Job, runTasks } from "@mc/linear/internal/jobs";

export interface RunOptions<Result> {
  /** Called after each step, with the part that is done, from 0 to 1, and the results so far. */
  readonly onProgress?: (progress: {
    readonly fraction: number;
    readonly results: readonly Result[];
  }) => void;
  /** Checked between steps, so it can be aborted from `onProgress`. The results so far are returned. */
  readonly signal?: StopSignal;
}

export function runToEnd<State, Result>(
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
