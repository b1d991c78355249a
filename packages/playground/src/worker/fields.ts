/** Reading the form's fields, so that an error knows which one caused it. */
import { InputError, McError } from "@mc/field";
import type { State } from "../url-state";

export class FieldError extends Error {
  constructor(
    readonly field: keyof State,
    message: string,
  ) {
    super(message);
  }
}

export function inField<T>(field: keyof State, read: () => T, prefix = ""): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof McError ? new FieldError(field, prefix + error.message) : error;
  }
}

export function integers(text: string): number[] {
  const parts = text.split(/[\s,()]+/).filter(Boolean);
  if (parts.length === 0 || parts.some((part) => !/^-?\d+$/.test(part)))
    throw new InputError("expected whole numbers");
  return parts.map(Number);
}

export function integer(text: string): number {
  if (!/^\s*\d+\s*$/.test(text)) throw new InputError("expected a whole number");
  return Number(text);
}

/** Hands part of a job's result to the page, with what the job is doing now and how far it has come. */
export type Report<Result> = (part: Partial<Result>, activity?: string, fraction?: number) => void;

/** After so long, a search for the distance stops and shows its bounds. */
export const DISTANCE_SECONDS = 20;
