/** How every library is built: ESM, CJS and types. */
import type { Options } from "tsup";

export function library(...entry: string[]): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // Two entry points must share one copy of each class.
    splitting: entry.length > 1,
    dts: true,
    clean: true,
    silent: true,
  };
}
