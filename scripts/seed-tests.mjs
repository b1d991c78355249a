/** Property tests draw the same cases on every run. Set MC_SEED to try others. */
import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.MC_SEED ?? 1), numRuns: 60 });
