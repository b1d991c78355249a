import type { Options } from "tsup";

export default {
  entry: { mcodes: "src/mcodes.ts", worker: "src/jobs/worker.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
} satisfies Options;
