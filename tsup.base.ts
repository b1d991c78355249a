/** How every library is built: ESM, CJS and types. */
import { existsSync } from "node:fs";
import type { Options } from "tsup";

export function library(): Options {
  const entry = ["src/index.ts", ...(existsSync("src/internal") ? ["src/internal/*.ts"] : [])];
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // The entry points must share one copy of each class. Split CJS goes through Sucrase, which
    // miscompiles a `yield` to the right of `??` or `?.`: write an `if` there.
    splitting: entry.length > 1,
    // `typecheck` does the checking.
    dts: { compilerOptions: { noCheck: true } },
    clean: true,
    silent: true,
  };
}
