/** The signatures of `kernels/`, where each function is described. */
import { type BaseExports, type FieldExports, Kernel } from "@mc/field/internal";
import { WASM } from "./kernel.generated";

export interface Exports extends BaseExports, Pick<FieldExports, "echelonize" | "setEntry"> {
  reduceRows(
    pivots: number,
    pivotCount: number,
    rows: number,
    rowCount: number,
    columns: number,
    result: number,
    stride: number,
  ): void;
  addMultiple(
    target: number,
    source: number,
    images: number,
    size: number,
    border: number,
    stride: number,
  ): void;
  extendEchelon(rows: number, count: number, stride: number, pivots: number, size: number): number;
}

export const kernel: Kernel<Exports> = new Kernel(WASM);
