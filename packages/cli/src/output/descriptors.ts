/** Reading and writing open files, never blocking the thread, so that a signal is always heard. */

import { read, write } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { errorCode } from "../system/file-errors";

const [readSome, writeSome] = [promisify(read), promisify(write)];

/** With no position, it writes where the descriptor stands. */
export async function writeAll(file: number, bytes: Uint8Array, position?: number): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    try {
      const at = position === undefined ? null : position + done;
      done += (await writeSome(file, bytes, done, bytes.length - done, at)).bytesWritten;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      await setTimeout(1);
    }
  }
}

/** The file must hold that many bytes from the position on. */
export async function readAll(file: number, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length; )
    done += (await readSome(file, bytes, done, bytes.length - done, position + done)).bytesRead;
}
