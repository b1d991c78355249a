/** A long job written as JSON, from which any thread or later run can rebuild it. */

import type { SearchSettings, SimulationSettings } from "@mc/experiment";
import { CodeSearch } from "@mc/experiment/internal/search";
import { Simulation } from "@mc/experiment/internal/simulation";
import { type DistanceSearch, distanceSearch } from "@mc/linear/internal/distance";
import type { Job } from "@mc/linear/internal/jobs";
import type { CodeDescription } from "@mc/multicyclic";
import { linearCodeFrom } from "@mc/reedmuller";
import { type RingFlags, ringOf } from "../flags/field-flags";

export type JobSpec =
  | { readonly command: "distance"; readonly code: CodeDescription }
  | {
      readonly command: "simulate";
      readonly code: CodeDescription;
      readonly settings: SimulationSettings;
    }
  | { readonly command: "search"; readonly ring: RingFlags; readonly settings: SearchSettings };

export type AnyJob = Job<unknown, unknown, unknown>;

export function createJob(spec: JobSpec): DistanceSearch | Simulation | CodeSearch {
  if (spec.command === "search") return new CodeSearch(ringOf(spec.ring), spec.settings);
  const code = linearCodeFrom(spec.code);
  return spec.command === "distance" ? distanceSearch(code) : new Simulation(code, spec.settings);
}
