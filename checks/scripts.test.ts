import { expect, test } from "vitest";
import { spawnArguments } from "../scripts/spawn-arguments.mjs";

test("paths are quoted for the shell on Windows, and need no shell elsewhere", () => {
  const args = ["pack", "C:\\R&D (old)\\my mc\\", "100%TEMP%"];
  expect(spawnArguments("pnpm", args, "win32")).toEqual([
    'pnpm pack "C:\\R&D (old)\\my mc\\\\" "100"^%"TEMP"^%""',
    [],
    true,
  ]);
  expect(spawnArguments("pnpm", args, "linux")).toEqual(["pnpm", args, false]);
});
