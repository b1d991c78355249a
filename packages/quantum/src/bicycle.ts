/**
 * Bicycle codes (Bravyi and others, arXiv:2308.07915). For each monomial g, row g of H_X is (g·a | g·b), and row g
 * of H_Z is (g·b̄ | g·ā), where the bar inverts every monomial. So k is twice the codimension of the ideal ⟨a, b⟩.
 */

import { ascending } from "@mc/field/internal/integers";
import { SparseMatrix } from "@mc/linear/internal/structure";
import { MulticyclicCode } from "@mc/multicyclic";
import type { ElementLike, QuotientRing, RingElement } from "@mc/ring";
import { requireQuotientRing } from "@mc/ring/internal/checks";
import { translations } from "./blueprint";
import { CssCode } from "./css-code";
import type { QuantumDescription } from "./description";
import { Torus } from "./torus";

/** Row g has the translates by g of some monomials in each block. */
function checksOf(torus: Torus, left: readonly number[], right: readonly number[]): SparseMatrix {
  const { size } = torus;
  const monomials = [...left, ...right];
  return new SparseMatrix(size, 2 * size, size * monomials.length, (g) =>
    ascending(monomials.map((h, i) => torus.add(g, h) + (i < left.length ? 0 : size))),
  );
}

/** Made by `bicycleCode`. */
export class BicycleCode extends CssCode {
  /**
   * Each half of the qubits is numbered by the monomials with exponents below these, in ascending lexicographic order.
   * They are the ρᵢ, or the diagonal of an upper triangular basis of the lattice.
   */
  readonly sides: readonly number[];

  /** @internal */
  constructor(torus: Torus, [f, g]: readonly RingElement[], describe: () => QuantumDescription) {
    const [a, b] = [torus.supportOf(f), torus.supportOf(g)];
    const bar = (monomials: number[]): number[] => monomials.map((h) => torus.negate(h));
    const steps = (monomials: number[]): number[] =>
      monomials.map((h) => torus.add(h, torus.negate(monomials[0])));
    super({
      checks: { X: checksOf(torus, a, b), Z: checksOf(torus, bar(b), bar(a)) },
      symmetry: () => translations(torus.size, 2, (i, j) => torus.add(i, j)),
      describe,
      // Swapping the halves and inverting the monomials turns one type into the other.
      isBalanced: true,
      dimension: () =>
        2 * (torus.size - MulticyclicCode.fromGenerators(torus.ring, [f, g]).dimension),
      checkWeights: [a.length + b.length],
      components: () =>
        (a.length > 0 && b.length > 0 ? 1 : 2) * torus.indexOf([...steps(a), ...steps(b)]),
    });
    this.sides = torus.sides;
  }
}

/**
 * The code of two polynomials in a binary ring, or on a twisted torus. Each row of a `lattice` is the exponents of a
 * monomial that equals 1, and a and b are then given as text.
 * @example
 * import { GF } from "@mc/field";
 * import { bicycleCode } from "@mc/quantum";
 * import { quotientRing } from "@mc/ring";
 * `${bicycleCode(quotientRing(GF(2), [12, 6]), "x^3 + y + y^2", "y^3 + x + x^2")}`; // => "[[144, 12, 12]]"
 * `${bicycleCode({ lattice: [[0, 3], [5, 1]] }, "1 + x + x^2", "1 + y + x^2")}`; // => "[[30, 4, 6]]"
 */
export function bicycleCode(
  torus: QuotientRing | { readonly lattice: readonly (readonly number[])[] },
  a: ElementLike,
  b: ElementLike,
): BicycleCode {
  if ("lattice" in Object(torus)) {
    const { lattice } = torus as { lattice: number[][] };
    const twisted = Torus.twisted(lattice);
    const [rows, bicycle] = [lattice.map((row) => [...row]), [a, b] as [string, string]];
    return new BicycleCode(
      twisted,
      bicycle.map((text) => twisted.parse(text)),
      () => ({ version: 1, q: 2, lattice: rows, bicycle }),
    );
  }
  requireQuotientRing(torus);
  const ring = torus as QuotientRing;
  const [plain, elements] = [Torus.plain(ring), [a, b].map((f) => ring.from(f))];
  const textOf = (f: ElementLike, i: number): string =>
    typeof f === "string" ? f : `${elements[i]}`;
  return new BicycleCode(plain, elements, () => ({
    version: 1,
    q: 2,
    rho: ring.rho,
    bicycle: [textOf(a, 0), textOf(b, 1)],
  }));
}
