/** The operating system's errors, in words. */
import { getSystemErrorMap } from "node:util";
import { InputError } from "@mc/field";

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An `InputError` that says what failed and why. Any other kind of error is returned as it is. */
export function explain(action: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get(
    (error as NodeJS.ErrnoException | undefined)?.errno ?? 0,
  )?.[1];
  if (!reason) return error;
  return new InputError(
    `cannot ${action}: ${errorCode(error) === "EISDIR" ? "it is a folder" : reason}`,
  );
}

export const BAD_INPUT = 2;

/** For a file that is written beside the result, which must not be lost with it. Returns whether it worked. */
export async function orComplain(write: () => Promise<void>): Promise<boolean> {
  try {
    await write();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`mcodes: ${error.message}`);
    process.exitCode = BAD_INPUT;
    return false;
  }
}
