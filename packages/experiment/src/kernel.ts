/** The kernel of this package. Each of its functions is described in `kernels/`. */
import { Kernel, type Workspace } from "@mc/field/internal/kernel";
import { type Exports, WASM } from "./kernel.generated";

export const kernel: Kernel<Exports> = new Kernel(WASM);
export type Space = Workspace<Exports>;
