/** The signatures of `kernels/`, where each function is described. */
import { Kernel, type RowExports, type Workspace } from "@mc/field/internal";
import { WASM } from "./kernel.generated";

interface Exports extends RowExports {
  setShape(places: number, stride: number, periods: number, digits: number): void;
  shiftRow(target: number, source: number, slices: number, offset: number): void;
  firstPlace(row: number, slices: number, mask: number, from: number): number;
  readPlace(row: number, slices: number, place: number, polynomial: number): number;

  setModulus(h: number, length: number): void;
  addMultiple(
    target: number,
    source: number,
    slices: number,
    f: number,
    length: number,
    place: number,
  ): void;
  cancel(row: number, reducer: number, place: number, quotient: number): number;
  addNormalized(target: number, row: number, place: number): number;
  addAnnihilated(target: number, row: number, place: number): void;

  setBasis(rows: number, rowBytes: number, descriptions: number, count: number): void;
  enableRows(from: number, to: number): void;
  reduce(word: number, message: number): void;
  encode(word: number, message: number): void;
  correlate(word: number, products: number): void;
  orthogonalize(word: number): void;

  setItems(items: number, bytes: number, positions: number): void;
  buildTable(size: number, from: number, entries: number, keyLength: number, buckets: number): void;
  probe(
    choice: number,
    size: number,
    end: number,
    count: number,
    lightest: number,
    found: number,
  ): number;
  walk(
    matrix: number,
    rows: number,
    columns: number,
    stride: number,
    steps: number,
    seed: number,
    lightest: number,
    found: number,
  ): number;
  countWeights(
    word: number,
    rows: number,
    digits: number,
    steps: number,
    table: number,
    entries: number,
    stride: number,
    counts: number,
  ): void;
  findError(
    word: number,
    matrix: number,
    pivots: number,
    rows: number,
    stride: number,
    misses: number,
    most: number,
    error: number,
  ): number;
}

export type Space = Workspace<Exports>;

export const kernel: Kernel<Exports> = new Kernel(WASM);
