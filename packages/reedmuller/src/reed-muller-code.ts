/** RM(r, m), which is the power ℓ = m − r of the radical of GF(2)[x₁, …, x_m]/⟨xᵢ² − 1⟩ (Berman). */
import { type Field, GF, InputError, LIMITS, type Vector, type VectorLike } from "@mc/field";
import {
  bitCount,
  buildVector,
  requireFlag,
  requireInteger,
  requireOptions,
  requireWithin,
  toVector,
} from "@mc/field/internal";
import {
  type CodeDescription,
  type DecodeResult,
  type DecoderOptions,
  type MatrixForm,
  type MulticyclicCode,
  multicyclicCodeFrom,
  type WeightDistribution,
  type WeightOptions,
} from "@mc/multicyclic";
import {
  LinearCode,
  macWilliams,
  requirePrintable,
  requireWeightOptions,
  validateDescription,
} from "@mc/multicyclic/internal";
import {
  type Polynomial,
  type PolynomialRing,
  polynomialRing,
  type QuotientRing,
  quotientRing,
  type RingElement,
} from "@mc/ring";
import type { ReedMullerDecoder } from "./batch";
import { createDecoder, type ReedMullerDecoderName } from "./choose";
import {
  jenningsWord,
  positionOf,
  positionsOfDegree,
  radicalGenerators,
  relations,
  subsetAt,
} from "./radical";
import { Transforms } from "./transforms";
import { lowOrderWeights } from "./weights";

export interface ReedMullerOptions {
  /** Puts message bit i at the position whose ones are the variables of monomial i. Default: false. */
  readonly systematic?: boolean;
}

/** A decoding with the quantities of Theorem 3.3. */
export type DecodeSteps = { readonly remainder: Vector } & (
  | Extract<DecodeResult, { status: "failed" }>
  | (Extract<DecodeResult, { status: "ok" }> & {
      /** The errors X_I with |I| ≥ ℓ, as subsets of 1 … m, by ascending position. */
      readonly S: readonly (readonly number[])[];
    })
);

/**
 * No matrix is built unless one is asked for. Message bits are the coefficients of the monomials, in Sage's order.
 * @example
 * import { ReedMullerCode } from "@mc/reedmuller";
 * const code = new ReedMullerCode(1, 3);
 * const result = code.decode([0, 1, 1, 1, 0, 1, 1, 0]);
 * result.status === "ok" && result.errors; // => [3]
 */
export class ReedMullerCode extends LinearCode {
  readonly r: number;
  readonly m: number;
  /** ℓ = m − r. The distance is 2^ℓ. */
  readonly radicalPower: number;
  readonly isSystematic: boolean;
  readonly field: Field = GF(2);
  readonly length: number;
  /** @internal */
  readonly transforms: Transforms;
  readonly #dual: Transforms;

  constructor(r: number, m: number, options: ReedMullerOptions = {}) {
    super();
    const { systematic = false } = requireOptions(options, ["systematic"]);
    requireWithin("the length 2^m", 2 ** requireInteger("m", m, 0), LIMITS.length, "use m ≤ 24");
    this.r = requireInteger("r", r, 0, m);
    this.m = m;
    this.radicalPower = m - r;
    this.isSystematic = requireFlag("systematic", systematic);
    this.length = 2 ** m;
    this.transforms = new Transforms(r, m, systematic);
    this.#dual = new Transforms(m - r - 1, m, false);
  }

  get dimension(): number {
    return this.transforms.dimension;
  }

  /** The algebra 𝒜, whose elements are the words. For m = 0 it has one variable, equal to 1. */
  get ring(): QuotientRing {
    return quotientRing(this.field, this.m === 0 ? [1] : Array(this.m).fill(2));
  }

  encode(message: VectorLike): Vector {
    return this.transforms.encode(toVector(this.field, "message", message, this.dimension));
  }

  /** Encodes packed messages, ⌈k/8⌉ bytes each, into packed words. See `BatchResult` for the layout. */
  encodeBatch(messages: Uint8Array): Uint8Array {
    return this.transforms.encodeBatch(messages);
  }

  syndrome(word: VectorLike): Vector {
    return this.#dual.correlate(toVector(this.field, "word", word, this.length));
  }

  informationSet(): number[] {
    return this.transforms.informationSet();
  }

  /** The default is `groebner`, the paper's. */
  decoder(
    name: ReedMullerDecoderName = "groebner",
    options: DecoderOptions = {},
  ): ReedMullerDecoder {
    return createDecoder(this, name, options);
  }

  softDecoder(options?: DecoderOptions): ReedMullerDecoder {
    return this.decoder("recursive", options);
  }

  /** Decodes by Theorem 3.3, and also returns the remainder and S. */
  decodeWithSteps(word: VectorLike): DecodeSteps {
    const remainder = this.remainder(word);
    const result = this.decode(word);
    if (result.status === "failed") return { ...result, remainder };
    const large = result.errors.filter((position) => bitCount(position) >= this.radicalPower);
    return { ...result, remainder, S: large.map((position) => subsetAt(this.m, position)) };
  }

  /** The remainder on division by G_ℓ, in O(n log n) bit operations. */
  remainder(word: VectorLike): Vector {
    return this.transforms.remainder(toVector(this.field, "word", word, this.length));
  }

  /** σ(I) of Definition 3.2: the sets L with X_L in the remainder of X_I. Variables count from 1. */
  sigma(subset: readonly number[]): number[][] {
    const remainder = this.remainder(this.#unit(this.length, positionOf(this.m, subset)));
    requireWithin("the number of sets in σ(I)", remainder.weight, LIMITS.terms, "use remainder");
    return remainder.support().map((position) => subsetAt(this.m, position));
  }

  /** The products g_I of ℓ or more factors xᵢ − 1, by ascending degree: a basis of the code (Theorem 2.1). */
  *jenningsBasis(): Generator<RingElement> {
    const { ring, m } = this;
    for (let degree = this.radicalPower; degree <= m; degree++) {
      for (const position of positionsOfDegree(m, degree))
        yield ring.from(jenningsWord(m, position));
    }
  }

  /** G_ℓ, in the grlex order. With H it is a Groebner basis, and a reduced one if ℓ ≥ 2. */
  radicalGenerators(): Polynomial[] {
    return radicalGenerators(this.#polynomials(), this.m, this.radicalPower);
  }

  /** H: the Xᵢ² − 1. */
  relations(): Polynomial[] {
    return relations(this.#polynomials(), this.m);
  }

  /** RM(m − r − 1, m). The dual of the whole space is the zero code, which only `toMulticyclic().dual()` gives. */
  dual(): ReedMullerCode {
    if (this.r === this.m)
      throw new InputError("the dual of RM(m, m) is the zero code; use toMulticyclic().dual()");
    return new ReedMullerCode(this.#dual.r, this.m, { systematic: this.isSystematic });
  }

  /** The same codewords as an ideal, with that class's own message order. */
  toMulticyclic(): MulticyclicCode {
    return multicyclicCodeFrom(
      this.m === 0 ? { q: 2, rho: [1], generators: ["1"] } : { rm: [this.r, this.m] },
    );
  }

  /** By a formula if the code or its dual has order two at most. */
  override weightDistribution(options: WeightOptions = {}): WeightDistribution {
    requireWeightOptions(options);
    if (this.r <= 2) return lowOrderWeights(this.r, this.m);
    if (this.#dual.r > 2) return super.weightDistribution(options);
    requirePrintable(this);
    return new Map(macWilliams(lowOrderWeights(this.#dual.r, this.m), 2, this.length));
  }

  toJSON(): CodeDescription {
    return { version: 1, rm: [this.r, this.m], ...(this.isSystematic && { systematic: true }) };
  }

  protected recover(word: Vector): Vector | undefined {
    return this.transforms.recover(word);
  }

  protected *rowsOf(matrix: "generator" | "parity", form: MatrixForm): Generator<Vector> {
    const plain = matrix === "parity" ? this.#dual : this.transforms;
    // The systematic rows, by ascending position, are the echelon form.
    const encoder = form === "rref" ? new Transforms(plain.r, this.m, true) : plain;
    const { monomials, dimension } = encoder;
    const order = monomials.map((_, i) => i);
    if (form === "rref") order.sort((i, j) => monomials[i] - monomials[j]);
    for (const i of order) yield encoder.encode(this.#unit(dimension, i));
  }

  protected knownDistance(): { lower: number; witness: Vector } {
    return {
      lower: 2 ** this.radicalPower,
      witness: jenningsWord(this.m, 2 ** this.radicalPower - 1),
    };
  }

  #unit(length: number, position: number): Vector {
    return buildVector(this.field, length, (set) => set(position, 1));
  }

  #polynomials(): PolynomialRing {
    return polynomialRing(this.field, Math.max(1, this.m), "grlex");
  }
}

/**
 * The code of any description: a `ReedMullerCode` for `rm`, and a `MulticyclicCode` otherwise.
 * @example
 * import { codeFrom } from "@mc/reedmuller";
 * `${codeFrom({ rm: [1, 5], dual: true })}`; // => "[32, 26, 4]"
 */
export function codeFrom(description: CodeDescription): ReedMullerCode | MulticyclicCode {
  const { rm, systematic, dual } = validateDescription(description);
  if (!rm) return multicyclicCodeFrom(description);
  const code = new ReedMullerCode(...rm, { systematic });
  if (!dual) return code;
  return code.r < code.m ? code.dual() : code.toMulticyclic().dual();
}
