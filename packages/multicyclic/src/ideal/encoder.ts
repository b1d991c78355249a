/** An ideal as a linear code. Nothing here builds a matrix. */

import type { Vector } from "@mc/field";
import { bytesOf, wordAt } from "@mc/linear/internal/batches";
import { type Encoder, padded } from "@mc/linear/internal/structure";
import { echelonRows, shiftRows } from "./generator-rows";
import type { Ideal } from "./ideal";
import { Layout } from "./layout";

/** A binary code up to this length goes faster by the generic tables of bytes. */
const SHORT = 256;

/** x₁^j at each place, for j ≥ deg g. */
function informationSetOf(ideal: Ideal): number[] {
  const { ring } = ideal;
  const degrees = ring.rho.length === 1 ? [ring.length - ideal.dimension] : ideal.degrees;
  const byOffset = new Int32Array(degrees.length);
  for (const [place, offset] of new Layout(ring, "canonical").placeOffsets().entries())
    byOffset[offset] = degrees[place];
  const positions: number[] = [];
  for (let position = 0; position < ring.length; position++)
    if (position >= byOffset[position % degrees.length] * degrees.length) positions.push(position);
  return positions;
}

export function idealEncoder(ideal: Ideal): Encoder {
  const { field, length, rho } = ideal.ring;
  /** In one variable, the remainder is only as long as it can be. */
  function divide(word: Vector): { message: Vector; remainder: Vector } {
    const { polynomialCode, dimension } = ideal;
    if (!polynomialCode) return ideal.basis().divide(word);
    const both = wordAt(field, polynomialCode.divide(bytesOf(word)), length, 0);
    return {
      message: both.slice(length - dimension),
      remainder: both.slice(0, length - dimension),
    };
  }
  return {
    field,
    length,
    isPolynomial: rho.length === 1,
    get dimension() {
      return ideal.dimension;
    },
    get batches() {
      return field.order === 2 && length <= SHORT ? undefined : ideal.polynomialCode;
    },
    informationSet: () => informationSetOf(ideal),
    encode: (message) => ideal.basis().encode(message),
    recover(word) {
      const { message, remainder } = divide(word);
      return remainder.isZero() ? message : undefined;
    },
    contains: (word) =>
      ideal.polynomialCode?.remainders(bytesOf(word)).every((byte) => byte === 0) ??
      divide(word).remainder.isZero(),
    complete: (word) => word.sub(padded(divide(word).remainder, length)),
    syndrome: (word) => ideal.dual().basis().correlate(word),
    rows(kind, form) {
      const spanned = kind === "parity" ? ideal.dual() : ideal;
      return form === "shifts" ? shiftRows(spanned.basis()) : echelonRows(spanned.basis("echelon"));
    },
  };
}
