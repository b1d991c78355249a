/** A simulation on the calling thread. */

import { requireOptions } from "@mc/field/internal/checks";
import type { LinearCode } from "@mc/linear";
import { type RunOptions, runToEnd } from "../run";
import { Simulation, type SimulationPoint, type SimulationSettings } from "./simulation";

/**
 * Error rates of a code, by sending random codewords: one point for each decoder and noise level.
 * @example
 * import { simulate } from "@mc/experiment";
 * import { ReedMullerCode } from "@mc/reedmuller";
 * const [point] = simulate(new ReedMullerCode(1, 5), { channel: "bsc", at: [0.01], frames: 1000 });
 * point.frameErrors; // => 0
 */
export function simulate(
  code: LinearCode,
  options: SimulationSettings & RunOptions<SimulationPoint>,
): SimulationPoint[] {
  requireOptions(options, [
    "channel",
    "at",
    "decoders",
    "frames",
    "errors",
    "seed",
    "order",
    "listSize",
    "budget",
    "onProgress",
    "signal",
  ]);
  return runToEnd(new Simulation(code, options), options);
}
