/** A long computation cut into tasks, so that it can use threads, checkpoints and shards. */

/** An `AbortSignal`, or anything like it. */
export interface StopSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

/** Part `index` of `count`, from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };

/**
 * States, tasks and results are plain JSON. Tasks may run early and in any thread, but are accepted
 * in order, and the final state does not depend on how early they ran.
 */
export interface Job<State, Task, Result> {
  start(): State;
  /**
   * The tasks that `state` has not yet accepted. Later ones may take hints from it as it changes.
   * While the next task is slow to find, `undefined` gives the caller a chance to stop.
   */
  tasks(state: State, shard: Shard): Iterable<Task | undefined>;
  run(task: Task): Result;
  accept(state: State, task: Task, result: Result): void;
  /** Whether the tasks that are left cannot matter. */
  isSettled(state: State): boolean;
  /** The state of one whole run, from the final states of all its shards. */
  merge(states: readonly State[]): State;
  /**
   * A state from a checkpoint of version 1, whose distance search could claim too much. The
   * same object comes back if it can be trusted, and else one from which that work is done again.
   */
  upgrade(state: State, shard: Shard): State;
  /** The part of the work that is done, from 0 to 1. An estimate. */
  progress(state: State): number;
}

/** Runs a job on this thread, and yields after each step. */
export function* runTasks<State, Task, Result>(
  job: Job<State, Task, Result>,
  state: State,
  shard: Shard = WHOLE,
): Generator<void> {
  if (job.isSettled(state)) return;
  for (const task of job.tasks(state, shard)) {
    if (task !== undefined) job.accept(state, task, job.run(task));
    yield;
    if (job.isSettled(state)) return;
  }
}
