/** Builds the code that a code file describes. */
import { GF } from "@mc/field";
import { quotientRing } from "@mc/ring";
import { type CodeDescription, validateDescription } from "./description";
import {
  bchCode,
  hyperbolicCode,
  quadraticResidueCode,
  reedSolomonCode,
} from "./families/by-zeros";
import { productCode } from "./families/product";
import { generalizedReedMullerCode } from "./families/radical-powers";
import { MulticyclicCode } from "./multicyclic-code";

function build({
  q = 2,
  modulus,
  rho = [],
  generators,
  zeros = [],
  rm,
  grm = rm,
  bch,
  rs,
  qr,
  hyperbolic,
  product,
}: CodeDescription): MulticyclicCode {
  if (product) return productCode(product.map(multicyclicCodeFrom));
  const field = GF(q, { modulus });
  if (grm) return generalizedReedMullerCode(field, ...grm);
  if (bch) return bchCode(field, bch[0], bch[1], bch[2]);
  if (rs) return reedSolomonCode(field, ...rs);
  if (qr !== undefined) return quadraticResidueCode(field, qr);
  const ring = quotientRing(field, rho);
  if (hyperbolic !== undefined) return hyperbolicCode(ring, hyperbolic);
  return generators
    ? MulticyclicCode.fromGenerators(ring, generators)
    : MulticyclicCode.fromZeros(ring, zeros);
}

/**
 * The inverse of `toJSON`. An `rm` description gives the same codewords as an ideal, with other messages; `codeFrom` of
 * `@mc/reedmuller` gives it with its own encoder and decoders.
 * @example
 * import { multicyclicCodeFrom } from "@mc/multicyclic";
 * multicyclicCodeFrom({ q: 3, rho: [2, 2], zeros: [[1, 1]] }).dimension; // => 3
 */
export function multicyclicCodeFrom(description: CodeDescription): MulticyclicCode {
  const code = build(validateDescription(description));
  return description.dual ? code.dual() : code;
}
