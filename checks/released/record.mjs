/**
 * `node checks/released/record.mjs CHECKOUT`: stores what a built release writes and promises, in a
 * folder named after its commit. `released.test.ts` holds every later version to that.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { programsOf } from "../programs.mjs";
import { exportsOf, flagsOf } from "./surface.mjs";

const root = resolve(process.argv[2]);
const commit = `${execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: root })}`.trim();
const folder = fileURLToPath(new URL(commit, import.meta.url));
for (const name of ["codes", "checkpoints"]) mkdirSync(join(folder, name), { recursive: true });

function mcodes(command, input = "") {
  const args = [join(root, "packages/cli/dist/mcodes.js"), ...command.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, input });
  if (status > 1) throw new Error(`${command}: ${stderr}`);
  return { command, input, status, stdout: `${stdout}` };
}
const store = (name, value) =>
  writeFileSync(join(folder, name), `${JSON.stringify(value, null, 1)}\n`);

const CODES = {
  generators: "--q 3 --rho 2,2 --gen 1+y --gen y+x*y",
  "generators-dual": "--q 2 --rho 6,4 --gen (1+x+x^2)*(1+y) --dual",
  literals: "--q 8 --rho 7 --gen x^4+3x^3+x^2+2x+3",
  zeros: "--q 3 --rho 2,2,2 --zero 0,1,1",
  modulus: "--q 9 --modulus 1,0,1 --rho 4,2 --zero 1,1 --zero 2,0",
  hyperbolic: "--q 8 --rho 7,7 --hyperbolic 6",
  bch: "--q 2 --bch 31,7",
  "bch-first-zero": "--q 3 --bch 26,5,0",
  rs: "--q 16 --rs 15,9",
  "rs-modulus": "--q 16 --modulus 1,0,0,1,1 --rs 15,11",
  qr: "--q 2 --qr 23",
  grm: "--q 3 --grm 2,3",
  rm: "--rm 1,4",
  "rm-systematic": "--rm 2,5 --systematic",
  "rm-dual": "--rm 1,5 --systematic --dual",
  product: "--product codes/qr.json --product codes/factor.json",
  matrix: "--q 2 --rho 7 --generator-matrix codes/hamming.txt",
};
writeFileSync(join(folder, "codes/factor.json"), '# typed\n{"name": "even", "rm": (1, 2),}\n');
writeFileSync(join(folder, "codes/hamming.txt"), "1101000\n0110100\n0011010\n0001101\n");
const runs = Object.entries(CODES).flatMap(([name, flags]) => {
  mcodes(`save ${flags} -o codes/${name}.json`);
  const code = `--code codes/${name}.json`;
  const info = mcodes(`info ${code} --json`);
  const { k, q } = JSON.parse(info.stdout);
  const encoded = mcodes(
    `encode ${code}`,
    Array.from({ length: k }, (_, i) => (i * i + 1) % q).join(" "),
  );
  const damaged = encoded.stdout.replace(/^\d+/, (symbol) => (Number(symbol) + 1) % q);
  return [info, encoded, mcodes(`decode ${code} --json`, damaged)];
});
runs.push(
  mcodes("decode --rm 1,3 --descending --steps --json", "10000101\n11000000"),
  mcodes("decode --q 2 --bch 7,3 --soft --json", "-1.5 -2 0.5 -3 1 2 -0.25"),
  ...[
    "decode --q 2 --bch 255,21 --which --json",
    "orbits --q 2 --rho 7,3 --json",
    "groebner --q 7 --vars x,y --order lex --reduce x^3 --json x^2-y x*y-1",
    "basis --code codes/generators-dual.json --format rows",
    "matrix --code codes/modulus.json --parity",
    "weights --code codes/qr.json --json",
    "simulate --q 2 --qr 23 --channel bsc --at 0.1 --decoder table,information-set --frames 1500 --json",
    "simulate --q 16 --rs 15,9 --channel bsc --at 0.2 --frames 1500 --json",
    "simulate --q 3 --qr 11 --channel bec --at 0.4 --frames 1500 --json",
    "simulate --q 2 --bch 31,7 --channel awgn --at 1 --decoder osd,berlekamp-massey --frames 1200 --json",
    "simulate --rm 1,4 --channel bsc --at 0.15 --decoder groebner,majority,hadamard --frames 1200 --json",
    "simulate --rm 2,4 --channel bec --at 0.2 --frames 1200 --format csv",
    "search --q 2 --rho 6,4 --samples 40 --json",
  ].map((command) => mcodes(command)),
);
store("runs.json", runs);

/** Stops a job in its middle, by ever longer time limits. */
function halfDone(command, file) {
  const read = () => JSON.parse(readFileSync(join(folder, file)));
  mcodes(`${command} --checkpoint ${file} --timeout 0`);
  const first = JSON.stringify(read().state);
  for (let seconds = 0.2; JSON.stringify(read().state) === first; seconds += 0.1)
    mcodes(`${command} --checkpoint ${file} --threads 1 --timeout ${seconds}`);
  if (read().finished) throw new Error(`${command} ended too soon`);
}

const JOBS = {
  distance: "distance --q 3 --qr 71 --json",
  simulate:
    "simulate --rm 2,6 --channel awgn --at 1,3 --decoder recursive,list --errors 3000 --frames 80000 --seed 7 --json",
  "simulate-cyclic": "simulate --q 2 --bch 63,11 --channel bsc --at 0.05 --frames 15000 --json",
  search: "search --q 2 --rho 15,15 --k 1..14 --json",
  "search-sampled": "search --q 3 --rho 6,3 --samples 120 --seed 3 --json",
};
const jobs = Object.entries(JOBS).map(([name, command]) => {
  halfDone(command, `checkpoints/${name}.json`);
  mcodes(`${command} --shard 1/2 --checkpoint checkpoints/${name}-1.json`);
  halfDone(`${command} --shard 2/2`, `checkpoints/${name}-2.json`);
  return { name, ...mcodes(command) };
});
store("jobs.json", jobs);

const libraries = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "dist/index.d.ts")),
);
const exported = {};
for (const name of libraries) {
  const module = await import(pathToFileURL(join(root, "packages", name, "dist/index.js")));
  exported[name] = { values: Object.keys(module), members: exportsOf(root, name) };
}
store("surface.json", { exports: exported, flags: flagsOf(root) });
store("programs.json", programsOf(root));
