/** A long job written as JSON, from which any thread or later run can rebuild it. */

import type { SearchSettings, SimulationSettings } from "@mc/experiment";
import { type Batch, codeSearch, type RecordSearch } from "@mc/experiment/internal/search";
import { Simulation } from "@mc/experiment/internal/simulation";
import type { LinearCode } from "@mc/linear";
import {
  distanceSearch,
  type Search,
  type WeightCount,
  weightCount,
} from "@mc/linear/internal/distance";
import type { Job } from "@mc/linear/internal/jobs";
import type { CodeDescription } from "@mc/multicyclic";
import { differsFromFormer, formerCode } from "@mc/multicyclic/internal/former";
import { linearCodeFrom } from "@mc/reedmuller";
import { type RingFlags, ringOf } from "../flags/field-flags";

export type JobSpec = Work & {
  /** The run began under checkpoint version 1, and keeps the bounds and decoders that its code had then. */
  readonly former?: boolean;
};

type Work =
  | { readonly command: "distance" | "weights"; readonly code: CodeDescription }
  | {
      readonly command: "simulate";
      readonly code: CodeDescription;
      readonly settings: SimulationSettings;
    }
  | { readonly command: "search"; readonly ring: RingFlags; readonly settings: SearchSettings };

export type AnySearch = RecordSearch<Batch, unknown>;
export type AnyJob = Job<unknown, unknown, unknown>;

/** `code` saves building the code of the spec again. */
export function createJob(
  spec: JobSpec,
  code?: LinearCode,
): Search | WeightCount | Simulation | AnySearch {
  if (spec.command === "search") return codeSearch(ringOf(spec.ring), spec.settings);
  code ??= linearCodeFrom(spec.code);
  if (spec.former) code = formerCode(code);
  if (spec.command === "simulate") return new Simulation(code, spec.settings);
  return spec.command === "distance" ? distanceSearch(code) : weightCount(code, true);
}

/** Whether `former` makes a difference to the job. */
export function knowsMore(spec: JobSpec): boolean {
  return spec.command !== "search" && differsFromFormer(linearCodeFrom(spec.code));
}
