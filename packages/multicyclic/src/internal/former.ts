/** For checkpoints of version 1. Not public. */
import type { LinearCode } from "@mc/linear";
import { MulticyclicCode } from "../codes/multicyclic-code";

/** Whether `formerCode` may have other bounds or decoders. */
export const differsFromFormer = (code: LinearCode): boolean =>
  code instanceof MulticyclicCode &&
  (!code.ring.isSemisimple || "product" in code.toJSON() || code.givenChecks() !== undefined);

export const formerCode = (code: LinearCode): LinearCode => MulticyclicCode.former(code);
