/** The settings of a search, and their checks. */

import { type Field, InputError } from "@mc/field";
import { badArgument, requireFlag, requireInteger, requireList } from "@mc/field/internal/checks";
import { conjugation } from "@mc/linear/internal/structure";
import type { MulticyclicCode, QuasiAbelianCode } from "@mc/multicyclic";

export interface SamplingSettings {
  /** The least and the greatest k. Default: 1 and n − 1. */
  readonly dimensions?: readonly [number, number];
  /**
   * Samples this many random codes. Default: all codes if there are few enough, and else 1,000. With an
   * index, about a million in all where codes are quick to judge, and at least a thousand for each k.
   */
  readonly samples?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** Gives up on a code's distance before a step estimated at more than this many seconds. Default: 1, and 10 for bicycle codes. */
  readonly effort?: number;
}

export interface SearchSettings extends SamplingSettings {
  readonly selfOrthogonal?: boolean;
  readonly lcd?: boolean;
  /** Those two filters take the Hermitian inner product. */
  readonly hermitian?: boolean;
  /** ℓ: searches the submodules of R^ℓ. Default: 1, the ideals. */
  readonly index?: number;
}

export interface Sampling {
  readonly least: number;
  readonly most: number;
  readonly samples?: number;
  readonly seed: number;
  /** In estimated nanoseconds. */
  readonly budget: number;
}

export function samplingOf(settings: SamplingSettings, length: number): Sampling {
  const { dimensions = [1, Math.max(1, length - 1)], seed = 1, effort = 1, samples } = settings;
  requireList("dimensions", dimensions);
  const least = requireInteger("the least dimension", dimensions[0], 1, length);
  const most = requireInteger("the greatest dimension", dimensions[1], least, length);
  if (!(effort > 0)) throw badArgument("effort", "a positive number of seconds", effort);
  requireInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER);
  if (samples !== undefined) requireInteger("samples", samples, 1);
  return { least, most, samples, seed, budget: 1e9 * effort };
}

/** Whether a code passes the filters. */
export function filterOf(
  field: Field,
  { selfOrthogonal, lcd, hermitian = false }: SearchSettings,
): (code: MulticyclicCode | QuasiAbelianCode) => boolean {
  if (selfOrthogonal && lcd)
    throw new InputError("only the zero code is both self-orthogonal and LCD; choose one filter");
  if (requireFlag("hermitian", hermitian)) conjugation(field);
  if (hermitian && !selfOrthogonal && !lcd)
    throw new InputError(
      "hermitian changes the inner product of a filter; add selfOrthogonal or lcd",
    );
  return (code) =>
    selfOrthogonal ? code.isSelfOrthogonal({ hermitian }) : !lcd || code.isLcd({ hermitian });
}
