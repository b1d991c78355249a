import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["*.test.ts"],
    globalSetup: "../scripts/ensure-built.mjs",
    testTimeout: 300_000,
    maxWorkers: "100%",
    hookTimeout: 300_000,
  },
});
