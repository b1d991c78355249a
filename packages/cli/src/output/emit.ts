/** Writing results to stdout or to a file, in constant memory. */

import { errorCode, explain } from "../system/file-errors";
import { type Destination, openDestination } from "./destination";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Yield this to have what came before written now. */
export const FLUSH = "";

const BUFFER_BYTES = 2 ** 18;

/** What was produced before an error is still written. */
async function pour(chunks: Chunks, destination: Destination): Promise<void> {
  let waiting: Uint8Array[] = [];
  let size = 0;
  const flush = (): Promise<void> => {
    const bytes = waiting.length === 1 ? waiting[0] : Buffer.concat(waiting);
    [waiting, size] = [[], 0];
    return destination.write(bytes);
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

/** A path that cannot be written is refused before the first chunk is asked for. A closed pipe ends the output quietly. */
export async function emit(chunks: Chunks, path = "-"): Promise<void> {
  let destination: Destination | undefined;
  try {
    destination = openDestination(path);
    await pour(chunks, destination);
    await destination.commit?.();
  } catch (error) {
    if (errorCode(error) !== "EPIPE")
      throw explain(`write ${path === "-" ? "the output" : path}`, error);
  } finally {
    destination?.close?.();
  }
}
