/** An ideal or a submodule as a linear code. Nothing here builds a matrix. */

import type { Vector } from "@mc/field";
import { bytesOf, wordAt } from "@mc/linear/internal/batches";
import { type Encoder, padded } from "@mc/linear/internal/structure";
import { echelonRows, shiftRows } from "./generator-rows";
import { Ideal } from "./ideal";
import { Layout } from "./layout";
import type { Module } from "./module";
import type { PolynomialCode } from "./polynomial-code";

/** A binary code up to this length goes faster by the generic tables of bytes. */
const SHORT = 256;

/** x₁^j at each place, for j ≥ deg g. */
function informationSetOf(module: Module): number[] {
  const { ring, blocks, length } = module;
  const { size } = new Layout(ring, "canonical").places;
  const degrees = blocks * size === 1 ? [length - module.dimension] : module.degrees;
  const isChosen = new Uint8Array(length);
  for (const [place, offset] of new Layout(ring, "canonical", blocks).placeOffsets().entries())
    for (let j = degrees[place]; j < ring.rho[0]; j++) isChosen[offset + j * size] = 1;
  const positions: number[] = [];
  for (let position = 0; position < length; position++)
    if (isChosen[position]) positions.push(position);
  return positions;
}

export function moduleEncoder(module: Module): Encoder {
  const {
    length,
    ring: { field, rho },
  } = module;
  const cyclic = (): PolynomialCode | undefined =>
    module instanceof Ideal ? module.polynomialCode : undefined;
  /** In one variable, the remainder is only as long as it can be. */
  function divide(word: Vector): { message: Vector; remainder: Vector } {
    const [polynomialCode, { dimension }] = [cyclic(), module];
    if (!polynomialCode) return module.basis().divide(word);
    const both = wordAt(field, polynomialCode.divide(bytesOf(word)), length, 0);
    return {
      message: both.slice(length - dimension),
      remainder: both.slice(0, length - dimension),
    };
  }
  return {
    field,
    length,
    isPolynomial: rho.length === 1 && module.blocks === 1,
    get dimension() {
      return module.dimension;
    },
    get batches() {
      return field.order === 2 && length <= SHORT ? undefined : cyclic();
    },
    informationSet: () => informationSetOf(module),
    encode: (message) => module.basis().encode(message),
    recover(word) {
      const { message, remainder } = divide(word);
      return remainder.isZero() ? message : undefined;
    },
    contains: (word) =>
      cyclic()
        ?.remainders(bytesOf(word))
        .every((byte) => byte === 0) ?? divide(word).remainder.isZero(),
    complete: (word) => word.sub(padded(divide(word).remainder, length)),
    syndrome: (word) => module.dual().basis().correlate(word),
    rows(kind, form) {
      const spanned = kind === "parity" ? module.dual() : module;
      return form === "shifts" ? shiftRows(spanned.basis()) : echelonRows(spanned.basis("echelon"));
    },
  };
}
