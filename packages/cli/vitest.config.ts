import { testConfig } from "../../vitest.base.ts";

// These tests run the built command.
export default testConfig("scripts/ensure-built.mjs");
