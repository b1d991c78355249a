/** Opt-in, since npm installs and builds the whole workspace for it. */
import { test } from "vitest";
import { expectWorkingCommand, project, root } from "./support";

test("npm install of the git repository gives a working mcodes", () => {
  expectWorkingCommand(project(`git+file://${root}`));
});
