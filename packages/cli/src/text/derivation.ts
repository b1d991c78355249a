/** The first paper's derivation, laid out to be read beside it. */

import { writeMatrix } from "@mc/linear";
import type { DerivationOptions, MulticyclicCode } from "@mc/multicyclic";
import type { RingElement } from "@mc/ring";

function* indented(elements: readonly RingElement[], margin = "  "): Generator<string> {
  for (const element of elements) yield `${margin}${element}\n`;
}

export function* derivationSteps(
  code: MulticyclicCode,
  options: DerivationOptions,
): Generator<string | Uint8Array> {
  const { ring, dimension } = code;
  const {
    idealBasis,
    spanningSet,
    spanningSetIsBasis,
    blocks,
    independentSet,
    completion,
    generatorMatrix,
  } = code.derivation(options);
  const ideals = code.coefficientIdeals();
  const inner = ideals[0].ring;
  const last = ring.rho.length > 1 ? ring.variables[ring.rho.length - 1] : "y";
  const tuple = (values: readonly number[]): string =>
    values.length > 1 ? `(${values.join(", ")})` : `${values[0]}`;

  yield `I is an ideal of R = ${ring}, of dimension ${dimension}.\n`;
  if (ring.rho.length === 1) yield "With one variable, read R as having a second, y, with y = 1.\n";
  yield `\n1. The ideals I_i (Appendix B)\nI_i holds the coefficients of ${last}^i in the elements of I with no lower power of ${last}.\n`;
  yield `Each is an ideal of S = ${inner}.\n`;
  for (const [i, ideal] of ideals.entries())
    yield `  I_${i} = ⟨${ideal.idealBasis().join(", ") || 0}⟩, of dimension ${ideal.dimension}\n`;

  yield `\n2. The ideal basis 𝔅 (equation 2.12)\n${options.idealBasis ? "As given:" : "Each generator of each I_i, lifted to an element of I:"}\n`;
  yield* indented(idealBasis);

  yield `\n3. The spanning set B′ (Proposition 3.1)\n𝔅 times each of the ${inner.length} monomials of S gives ${spanningSet.length} distinct elements:\n`;
  yield* indented(spanningSet);
  yield `Corollary 3.2: |B′| = ${spanningSet.length} ${spanningSetIsBasis ? `= dim I, so B′ is a basis` : `> ${dimension} = dim I, so B′ is not a basis`}.\n`;

  yield `\n4. The independent set B (Theorem 3.4)\nFor each k, take one 𝔭_k of 𝔅 that starts at ${last}^k, with coefficient p_k there.\n`;
  for (const { power: k, element, coefficient, degree, shifts } of blocks) {
    const box = tuple(inner.rho.map((period, i) => period - degree[i]));
    yield `  𝔭_${k} = ${element}\n    p_${k} = ${coefficient} has degree a_${k} = ${tuple(degree)}. Shifting by each exponent <₊ ${box} gives:\n`;
    yield* indented(shifts, "      ");
  }

  yield "\n5. The completion\n";
  if (completion.length === 0) yield `|B| = ${dimension} = dim I, so B is a basis.\n`;
  else
    yield `|B| = ${independentSet.length} < ${dimension} = dim I, so B is completed from B′ with:\n`;
  yield* indented(completion);

  yield "\n6. The generator matrix (equation 3.8)\n";
  if (ring.length <= 32)
    yield `Its columns are ${Array.from({ length: ring.length }, (_, i) => ring.monomial(ring.exponentsAt(i))).join(", ")}.\n`;
  yield* writeMatrix(generatorMatrix);
}
