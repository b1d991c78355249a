/**
 * Ctrl-C and SIGTERM. A handler runs only when the thread is idle, so none is installed while we
 * compute at length: the signal then ends the process at once, and nothing is on disk to tidy.
 */
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** A job that was told to stop has this long to print what it reached, say into a pipe that is full. */
const MILLISECONDS_TO_FINISH = 1500;

const cleanUps = new Set<() => void>();
let stopJob: ((signal: NodeJS.Signals) => void) | undefined;
/** Work that a signal must wait for. */
let unbreakable: Promise<unknown> = Promise.resolve();

async function die(signal: NodeJS.Signals): Promise<void> {
  await unbreakable;
  for (const cleanUp of cleanUps) cleanUp();
  process.removeAllListeners(signal).kill(process.pid, signal);
}

function onSignal(signal: NodeJS.Signals): void {
  if (!stopJob) void die(signal);
  else {
    stopJob(signal);
    setTimeout(die, MILLISECONDS_TO_FINISH, signal).unref();
  }
}

function updateHandlers(): void {
  for (const signal of SIGNALS) {
    if (!stopJob && cleanUps.size === 0) process.off(signal, onSignal);
    else if (!process.listeners(signal).includes(onSignal)) process.on(signal, onSignal);
  }
}

export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** From now on a signal calls `stop`. That outlasts the job, since npm passes on a second Ctrl-C. */
export function stopOnSignal(stop: ((signal: NodeJS.Signals) => void) | undefined): void {
  stopJob = stop;
  updateHandlers();
}

/** Runs `work`, which must never block, and then `cleanUp`, also if a signal ends the process. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: () => void): Promise<T> {
  cleanUps.add(cleanUp);
  updateHandlers();
  try {
    return await work();
  } finally {
    cleanUp();
    // A signal that has just come would be lost with its handler.
    await setImmediate();
    cleanUps.delete(cleanUp);
    updateHandlers();
  }
}

/** For writing into a file itself, which must not be left half done. */
export function uninterrupted(work: () => Promise<void>): Promise<void> {
  return withCleanUp(
    () => {
      const done = work();
      unbreakable = done.catch(() => {});
      return done;
    },
    () => {},
  );
}
