/** Running the built command in a scratch folder. */
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

// The command opens no connection, and Node would spend longer on reading these certificates than on starting.
delete process.env.NODE_EXTRA_CA_CERTS;

export const MCODES = fileURLToPath(new URL("../dist/mcodes.js", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "mcodes-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const words = (args) => (Array.isArray(args) ? args : args.split(" "));

export function mcodes(args, input, nodeFlags = []) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, MCODES, ...words(args)],
    { input, cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  return { status, stdout, stderr };
}

/** The output of a run that must succeed. */
export function output(args, input) {
  const { status, stdout, stderr } = mcodes(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Starts a run, to be stopped by the test. */
export function launch(args) {
  const child = spawn(process.execPath, [MCODES, ...words(args)], { cwd: folder });
  const seen = { stdout: "", stderr: "" };
  for (const name of Object.keys(seen)) {
    child[name].on("data", (chunk) => {
      seen[name] += chunk;
    });
  }
  return {
    child,
    seen,
    ended: new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen }))),
  };
}

export const write = (name, contents) => writeFileSync(join(folder, name), contents);
export const read = (name) => readFileSync(join(folder, name), "utf8");
