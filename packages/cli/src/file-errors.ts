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
