/** Errors and erasures of a cyclic code up to its BCH bound: Berlekamp-Massey, Chien's search and Forney's formula. */

import type { Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { berlekampMassey } from "@mc/field/internal/roots";
import { lazy } from "@mc/field/internal/values";
import { bytesOf } from "@mc/linear/internal/batches";
import { BoundedDecoder } from "@mc/linear/internal/decoding";
import type { Structured } from "@mc/linear/internal/structure";
import type { Ideal } from "../ideal/ideal";
import type { Run } from "../ideal/zero-bounds";
import { ErrorLocator } from "./error-locator";
import { Spectrum, type Value } from "./spectrum";

export class BerlekampMasseyDecoder<Code extends Structured> extends BoundedDecoder<Code> {
  readonly #run: Run;
  readonly #spectrum: Spectrum;
  readonly #locator: () => ErrorLocator | undefined;

  /** At most one ρᵢ is above 1, so positions are exponents. */
  constructor(code: Code, ideal: Ideal, run: Run) {
    super("berlekamp-massey", code, run.length + 1);
    this.#run = run;
    this.#spectrum = new Spectrum(ideal.ring);
    this.#locator = lazy(() => ErrorLocator.create(ideal, run, this.#spectrum.roots));
  }

  override correctBatch(words: Uint8Array, failed: Uint8Array): boolean {
    this.#locator()?.correct(words, failed);
    return this.#locator() !== undefined;
  }

  protected override correct(word: Vector, erasures: readonly number[]): Vector | undefined {
    const locator = this.#locator();
    if (!locator) return super.correct(word, erasures);
    const [codeword, failed] = [word.slice(0), new Uint8Array(1)];
    locator.correct(bytesOf(codeword), failed, erasures);
    return failed[0] ? undefined : codeword;
  }

  /** The same in any splitting field, and with no tables. */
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
