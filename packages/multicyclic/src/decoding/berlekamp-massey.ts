/** Errors and erasures of a cyclic code up to its BCH bound: Berlekamp-Massey, Chien's search and Forney's formula. */
import type { Vector } from "@mc/field";
import { berlekampMassey, range } from "@mc/field/internal";
import type { Run } from "../distance/zero-bounds";
import type { MulticyclicCode } from "../multicyclic-code";
import { BoundedDecoder } from "./bounded";
import { Spectrum, type Value } from "./spectrum";

export class BerlekampMasseyDecoder extends BoundedDecoder<MulticyclicCode> {
  readonly #run: Run;
  readonly #spectrum: Spectrum;

  /** At most one ρᵢ is above 1, so positions are exponents. */
  constructor(code: MulticyclicCode, run: Run) {
    super("berlekamp-massey", code, run.length + 1);
    this.#run = run;
    this.#spectrum = new Spectrum(code.ring);
  }

  protected search(word: Vector, erasures: readonly number[], most: number): Vector | undefined {
    const spectrum = this.#spectrum;
    const { field: F, grid } = spectrum;
    const { start, step, length } = this.#run;
    const n = grid.size;
    const times = (a: Value[], b: Value[], size: number): Value[] =>
      range(size).map((k) =>
        a.reduce(
          (sum, c, i) => (i <= k && k - i < b.length ? F.add(sum, F.mul(c, b[k - i])) : sum),
          F.zero,
        ),
      );
    const valueAt = (f: Value[], x: Value): Value =>
      f.reduceRight((sum, c) => F.add(F.mul(sum, x), c), F.zero);
    const [forward, backward] = [grid.exponentsAt(step % n), grid.exponentsAt((n - step) % n)];

    const transform = spectrum.valuesOf(word);
    const syndromes = range(length).map((j) => transform(grid.exponentsAt((start + j * step) % n)));
    const erased = erasures.reduce<Value[]>(
      (f, g) => times([F.one, F.neg(spectrum.character(forward, g))], f, f.length + 1),
      [F.one],
    );
    const locator = berlekampMassey(F, times(erased, syndromes, length).slice(erasures.length));
    if (locator.length - 1 > most) return undefined;
    const found = range(locator.length > 1 ? n : 0).filter((g) =>
      F.isZero(valueAt(locator, spectrum.character(backward, g))),
    );
    const positions = [...new Set([...erasures, ...found])];
    if (positions.length !== erasures.length + locator.length - 1) return undefined;

    const evaluator = times(
      times(locator, erased, positions.length + 1),
      syndromes,
      positions.length,
    );
    const locations = positions.map((g) => spectrum.character(forward, g));
    const values = locations.map((X, i) => {
      const x = F.inv(X);
      const others = locations.reduce(
        (product, Y, j) => (j === i ? product : F.mul(product, F.sub(F.one, F.mul(Y, x)))),
        F.one,
      );
      return F.div(valueAt(evaluator, x), others);
    });
    return spectrum.subtract(word, positions, values, grid.exponentsAt(start));
  }
}
