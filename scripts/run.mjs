/** `node scripts/run.mjs TOOL ARGS`: installs and builds if needed, then runs a workspace tool. */
import { run, setup } from "./ensure-built.mjs";

setup();
run(process.argv[2], process.argv.slice(3));
