/** Running WebAssembly. Not public. */
export { fieldKernel } from "../kernel";
export { Resident } from "../resident";
export { type BaseExports, Kernel, type Workspace } from "../workspace";
