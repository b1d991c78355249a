/** Running a job's tasks ahead of time on several threads, and handing the results back in order. */
import { setImmediate } from "node:timers/promises";
import { McError } from "@mc/field";
import type { AnyJob, JobSpec } from "./spec";
import type { Outcome } from "./worker";

/** A job that ends within this many milliseconds never pays for starting threads. */
const ALONE = 50;
const TASKS_AHEAD_PER_THREAD = 8;

/** Yields [task, result] until the tasks run out or the signal is aborted. */
export async function* results(
  spec: JobSpec,
  job: AnyJob,
  all: Iterable<unknown>,
  threads: number,
  signal: AbortSignal,
): AsyncGenerator<[unknown, unknown]> {
  const tasks = all[Symbol.iterator]();
  for (
    const began = performance.now();
    threads === 1 || performance.now() - began < ALONE;
    await setImmediate()
  ) {
    const next = tasks.next();
    if (next.done || signal.aborted) return;
    yield [next.value, job.run(next.value)];
  }

  const { Piscina } = await import("piscina");
  const filename = new URL("./worker.js", import.meta.url).href;
  const pool = new Piscina<unknown, Outcome>({
    filename,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    workerData: spec,
  });
  const queue: { task: unknown; outcome: Promise<Outcome> }[] = [];
  // A result that is already on its way when the pool closes is reported as an error, which it is not.
  const close = (): void => void pool.on("error", () => {}).destroy();
  signal.addEventListener("abort", close);
  try {
    while (!signal.aborted) {
      while (queue.length < TASKS_AHEAD_PER_THREAD * threads) {
        const next = tasks.next();
        if (next.done) break;
        const outcome = pool.run(next.value);
        // Tasks that are never awaited fail when the pool closes, which is no error.
        outcome.catch(() => {});
        queue.push({ task: next.value, outcome });
      }
      const first = queue.shift();
      if (!first) return;
      const outcome = await first.outcome;
      if ("refusal" in outcome) throw new McError(outcome.refusal);
      yield [first.task, outcome.result];
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    close();
  }
}
