/**
 * Compiles a package's `kernels/index.ts` to WebAssembly and embeds it in `src/kernel.generated.ts`.
 * As a command it builds the current package; as vitest's global set-up, every package.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const packages = join(script, "../../packages");
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

/** Every kernel may use the arithmetic of @mc/field, so that counts as its source too. */
function fingerprint(directory) {
  const hash = createHash("sha256").update(readFileSync(script));
  for (const folder of [join(packages, "field/kernels"), join(directory, "kernels")]) {
    for (const file of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex");
}

async function buildKernel(directory) {
  const target = join(directory, "src/kernel.generated.ts");
  const header = `// Built from kernels/ (${fingerprint(directory)}).\n`;
  if (existsSync(target) && readFileSync(target, "utf8").startsWith(header)) return;
  const { main } = await import("assemblyscript/asc");
  const outputs = [];
  const { error, stderr } = await main(
    ["kernels/index.ts", "--baseDir", directory, "--outFile", "kernel.wasm", ...FLAGS],
    { writeFile: (_name, contents) => outputs.push(Buffer.from(contents)) },
  );
  if (error) throw new Error(`${directory}: ${error.message}\n${stderr}`);
  writeFileSync(
    target,
    `${header}export const WASM: string = "${outputs[0].toString("base64")}";\n`,
  );
}

export async function setup() {
  for (const name of readdirSync(packages)) {
    if (existsSync(join(packages, name, "kernels"))) await buildKernel(join(packages, name));
  }
}

if (process.argv[1] === script) await buildKernel(process.cwd());
