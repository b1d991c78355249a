/** The signatures of `kernels/`, where each function is described. */
import type { Field } from "./field";
import { WASM } from "./kernel.generated";
import type { Packed } from "./packing";
import { type BaseExports, Kernel } from "./workspace";

export interface RowExports extends BaseExports {
  addScaled(target: number, source: number, c: number, bytes: number): void;
  scale(row: number, c: number, bytes: number): void;
  distance(x: number, y: number, bytes: number): number;
  copyRow(target: number, source: number, bytes: number): void;
  getEntry(row: number, i: number): number;
  setEntry(row: number, i: number, value: number): void;
}

export interface FieldExports extends RowExports {
  dot(x: number, y: number, bytes: number): number;
  pivot(
    matrix: number,
    rows: number,
    stride: number,
    row: number,
    column: number,
    from: number,
  ): void;
  echelonize(matrix: number, rows: number, columns: number, stride: number, pivots: number): number;
  multiplyMatrices(
    target: number,
    left: number,
    right: number,
    rows: number,
    inner: number,
    leftStride: number,
    stride: number,
  ): void;
  divide(a: number, aLength: number, b: number, bLength: number, quotient: number): number;
  gcd(a: number, aLength: number, b: number, bLength: number, cofactor: number): number;
  addUnivariateProduct(
    target: number,
    a: number,
    aLength: number,
    b: number,
    bLength: number,
  ): void;
  addCyclicProduct(
    target: number,
    a: number,
    b: number,
    bytes: number,
    rho: number,
    variables: number,
  ): void;
}

export const fieldKernel: Kernel<FieldExports> = new Kernel(WASM);

/** x + c·y, for two packed arrays of which x is not the shorter. */
export function addScaled(field: Field, x: Packed, y: Packed, c: number): Packed {
  return fieldKernel.run(field, (w) => {
    const sum = w.put(x);
    w.call.addScaled(sum, w.put(y), c, y.byteLength);
    return w.read(sum, x.slice());
  });
}
