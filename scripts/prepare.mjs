/**
 * Makes `npm install git+…` of this repository work. npm keeps only the root package, so the
 * command is bundled into its `dist/` with every @mc layer inside. pnpm has no use for that.
 */
import { ensureInstalled, run } from "./ensure-built.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  ensureInstalled();
  run(
    "turbo",
    ["run", "build", "--filter=@mc/cli...", "--output-logs=errors-only", "--", "--no-dts"],
    ["ignore", 2, 2],
  );
  run("tsup", ["--config", "scripts/tsup.standalone.ts"], ["ignore", 2, 2]);
}
