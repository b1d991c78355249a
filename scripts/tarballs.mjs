/** `npm run tarballs`: packs every public package into `tarballs/`, ready for `npm install`. */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, run, setup } from "./ensure-built.mjs";

setup();
const destination = join(root, "tarballs");
rmSync(destination, { recursive: true, force: true });
const manifests = readdirSync(join(root, "packages")).map((name) =>
  JSON.parse(readFileSync(join(root, "packages", name, "package.json"))),
);
const filters = manifests
  .filter((manifest) => !manifest.private)
  .map(({ name }) => `--filter=${name}`);
run("pnpm", [...filters, "pack", "--pack-destination", destination], ["ignore", "ignore", 2]);
for (const file of readdirSync(destination)) console.log(join("tarballs", file));
