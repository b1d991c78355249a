/** Installs and builds a checkout when it needs it, with Node alone. All chatter goes to stderr. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawnArguments } from "./spawn-arguments.mjs";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a tool of this workspace from its root, and ends this process if the tool fails. */
export function run(command, args, stdio = "inherit") {
  const { npm_config_loglevel: _silence, ...inherited } = process.env;
  const env = {
    ...inherited,
    PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
  };
  const [file, words, shell] = spawnArguments(command, args);
  const { status, error } = spawnSync(file, words, { cwd: root, env, stdio, shell });
  if (error) console.error(`could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a command unless it has already run on these very inputs, and its outputs are untouched since. */
function runOnce(name, inputs, outputs, command, args) {
  const fingerprint = () => {
    const hash = createHash("sha256");
    for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
    for (const file of outputs)
      hash.update(`${statSync(join(root, file), { throwIfNoEntry: false })?.ctimeMs}`);
    return hash.digest("hex");
  };
  const stamp = join(root, "node_modules", `.mc-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint()) return;
  run(command, args, ["ignore", 2, 2]);
  writeFileSync(stamp, fingerprint());
}

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|(node_modules|dist|test|playground|LICENSE)$)|\.(generated\.ts|md)$/.test(entry.name))
      return [];
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourcesIn(path) : [path];
  });
}

export function ensureInstalled() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  runOnce("installed", ["pnpm-lock.yaml"], ["node_modules/.modules.yaml"], "npx", [
    "--yes",
    "--loglevel=error",
    packageManager,
    "install",
    "--frozen-lockfile",
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ]);
}

/** Builds the command and the libraries under it. The name makes it a vitest global set-up too. */
export function setup() {
  ensureInstalled();
  const files = [...sourcesIn("packages"), "pnpm-lock.yaml", "tsup.base.ts"];
  const build = ["run", "build", "--filter=@mc/cli...", "--output-logs=errors-only"];
  const outputs = files
    .filter((file) => file.endsWith("/package.json"))
    .map((file) => join(file, "../dist"));
  runOnce("built", files, outputs, "turbo", build);
}
