/** `npm start -- ARGS`: builds if needed, then is `mcodes ARGS` in the folder where it was typed. */
import { setup } from "./ensure-built.mjs";

setup();
if (process.env.npm_lifecycle_event === "start") process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/dist/mcodes.js");
