/** The kernel of this package. Each of its functions is described in `kernels/`. */

import type { Field } from "./field";
import { type Exports, WASM } from "./kernel.generated";
import type { Packed } from "./packing";
import { Kernel } from "./workspace";

export const fieldKernel: Kernel<Exports> = new Kernel(WASM);

/** x + c·y, for two packed arrays of which x is not the shorter. */
export function addScaled(field: Field, x: Packed, y: Packed, c: number): Packed {
  return fieldKernel.run(field, (w) => {
    const sum = w.put(x);
    w.call.addScaled(sum, w.put(y), c, y.byteLength);
    return w.read(sum, x.slice());
  });
}
