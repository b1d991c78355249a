/** What ideals and submodules of R^ℓ share: their staircases and bases, each computed on first use. */

import type { Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { strideOf } from "@mc/field/internal/packing";
import { Random, randomVector } from "@mc/field/internal/random";
import { finish, partOf, type Steps } from "@mc/linear/internal/jobs";
import type { Shape } from "@mc/linear/internal/structure";
import type { QuotientRing } from "@mc/ring";
import type { Basis } from "./basis";
import { HermiteBasis } from "./hermite-basis";
import { Layout, type Orientation } from "./layout";
import { cheapestAxis } from "./pieces";
import { findStaircase, type Staircase } from "./staircase";

export function requireGenerators(ring: Pick<Shape, "field" | "length">, count: number): void {
  requireMemory(
    "the generators of the code",
    2 * count * strideOf(ring.field, ring.length),
    "use a smaller code, or fewer generators",
  );
}

export abstract class Module {
  readonly length: number;
  protected knownDimension?: number;
  readonly #staircases: Partial<Record<Orientation, Staircase>> = {};
  readonly #bases: Partial<Record<Orientation, Basis>> = {};

  constructor(
    readonly ring: QuotientRing,
    /** ℓ */
    readonly blocks: number,
  ) {
    this.length = blocks * ring.length;
  }

  /** The generators, block after block. */
  abstract get words(): readonly Vector[];

  /** It lies over the ring of the λᵢ⁻¹. */
  abstract dual(): Module;

  get dimension(): number {
    return this.knownDimension ?? finish(this.findDimension());
  }

  /** deg g at each place, in the canonical orientation. */
  get degrees(): Int32Array {
    return finish(this.findStaircase("canonical")).degrees;
  }

  basis(orientation: Orientation = "canonical"): Basis {
    return this.#bases[orientation] ?? finish(this.findBasis(orientation));
  }

  *findDimension(): Steps<number> {
    if (this.knownDimension !== undefined) return this.knownDimension;
    return (yield* this.findStaircase(cheapestAxis(this.ring) || "canonical")).dimension;
  }

  *findBasis(orientation: Orientation = "canonical"): Steps<Basis> {
    this.#bases[orientation] ??= yield* this.buildBasis(
      new Layout(this.ring, orientation, this.blocks),
    );
    return this.#bases[orientation];
  }

  protected *findStaircase(orientation: Orientation): Steps<Staircase> {
    this.#staircases[orientation] ??= yield* findStaircase(
      new Layout(this.ring, orientation, this.blocks),
      this.words,
    );
    this.knownDimension = this.#staircases[orientation].dimension;
    return this.#staircases[orientation];
  }

  protected *buildBasis(layout: Layout): Steps<Basis> {
    const staircase = yield* partOf(this.findStaircase(layout.orientation), 0, 0.3);
    return yield* partOf(HermiteBasis.from(staircase), 0.3, 1);
  }

  /** A few random words of the dual generate it, and the dimension proves when they do. `spanOf` is given them. */
  protected dualSpan<Span extends Module>(spanOf: (words: Vector[]) => Span): Span {
    const { ring, length } = this;
    const [random, wanted] = [new Random(length), length - this.dimension];
    const words: Vector[] = [];
    for (let count = 1 + Math.max(1, Math.ceil(wanted / ring.length)); ; count *= 2) {
      while (words.length < count)
        words.push(this.basis().orthogonalize(randomVector(ring.field, length, random)));
      const span = spanOf([...words]);
      if (span.dimension === wanted) return span;
    }
  }
}
