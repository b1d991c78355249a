/** The signatures of `kernels/`, where each function is described. */
import { type BaseExports, Kernel } from "@mc/field/internal";
import { WASM } from "./kernel.generated";

interface Exports extends BaseExports {
  addNoise(
    words: number,
    count: number,
    length: number,
    mean: number,
    deviation: number,
    high: number,
    low: number,
    ratios: number,
  ): void;
}

export const kernel: Kernel<Exports> = new Kernel(WASM);
