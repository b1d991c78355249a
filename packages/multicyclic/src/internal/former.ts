/** For checkpoints of version 1. Not public. */
import type { LinearCode } from "@mc/linear";
import { MulticyclicCode } from "../codes/multicyclic-code";

export const formerCode = (code: LinearCode): LinearCode => MulticyclicCode.former(code);
