import type { Options } from "tsup";
import cli from "../packages/cli/tsup.config";

// What the root package.json lists as dependencies stays outside the bundle.
export default {
  ...cli,
  entry: Object.fromEntries(
    Object.entries(cli.entry).map(([name, path]) => [name, `packages/cli/${path}`]),
  ),
} satisfies Options;
