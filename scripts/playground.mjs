/** `npm run playground`: builds the site if needed, and serves it. */
import { run, setup } from "./ensure-built.mjs";

setup();
run("turbo", ["run", "build", "--filter=@mc/playground", "--output-logs=errors-only"]);
run("pnpm", ["--filter=@mc/playground", "exec", "vite", "preview", ...process.argv.slice(2)]);
