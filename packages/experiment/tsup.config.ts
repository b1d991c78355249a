import { library } from "../../tsup.base";

// With `treeshake`, the CJS build keeps its import() of the plotting libraries, which are ESM only.
export default { ...library("src/index.ts", "src/internal.ts"), treeshake: true };
