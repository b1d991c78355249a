/** Writing results to stdout, or atomically to a file, in constant memory. */
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import { errorCode, explain } from "./file-errors";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Yield this to have what came before written now. */
export const FLUSH = "";

const BUFFER_BYTES = 2 ** 16;
const STDOUT = 1;

async function writeAll(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      await setTimeout(1);
    }
  }
  // Lets signals in.
  await setImmediate();
}

/** What was produced before an error is still written. */
async function pour(chunks: Chunks, descriptor: number): Promise<void> {
  let waiting: Uint8Array[] = [];
  let size = 0;
  const flush = (): Promise<void> => {
    const bytes = waiting.length === 1 ? waiting[0] : Buffer.concat(waiting);
    [waiting, size] = [[], 0];
    return writeAll(descriptor, bytes);
  };
  try {
    for await (const chunk of chunks) {
      waiting.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
      size += chunk.length;
      if (chunk === FLUSH || size >= BUFFER_BYTES) await flush();
    }
  } finally {
    await flush();
  }
}

/** Runs `job`, and `cleanUp` after it, also if a signal that nobody else handles ends the process. */
async function guarded(job: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const signals = ["SIGINT", "SIGTERM"] as const;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 1) return;
    cleanUp();
    process.off(signal, onSignal).kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, onSignal);
  try {
    await job();
  } finally {
    for (const signal of signals) process.off(signal, onSignal);
    cleanUp();
  }
}

/** Fills a file beside the target and renames it, so that the target is never half written. */
async function replaceFile(chunks: Chunks, path: string): Promise<void> {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old?.isFile() ? realpathSync(path) : path;
  // A device or a pipe cannot be replaced, only written to.
  const draft =
    old && !old.isFile()
      ? undefined
      : join(dirname(target), `.${basename(target).slice(0, 200)}.${process.pid}.tmp`);
  const descriptor = openSync(draft ?? target, "w");
  await guarded(
    async () => {
      await pour(chunks, descriptor);
      if (!draft) return;
      if (old) fchmodSync(descriptor, old.mode);
      fsyncSync(descriptor);
      renameSync(draft, target);
    },
    () => {
      closeSync(descriptor);
      if (draft) rmSync(draft, { force: true });
    },
  );
}

/** A closed pipe ends the output quietly. */
export async function emit(chunks: Chunks, path = "-"): Promise<void> {
  try {
    await (path === "-" ? pour(chunks, STDOUT) : replaceFile(chunks, path));
  } catch (error) {
    if (errorCode(error) !== "EPIPE")
      throw explain(`write ${path === "-" ? "the output" : path}`, error);
  }
}
