/** What multicyclic and Reed-Muller codes have in common. */
import {
  type Field,
  InputError,
  Matrix,
  type MatrixRows,
  Vector,
  type VectorLike,
} from "@mc/field";
import { Printable, requireChoice, requireOptions, toVector } from "@mc/field/internal";
import type { DecodeOptions, DecodeResult, Decoder } from "./decoding/decoder";
import type { CodeDescription } from "./description";
import {
  type DistanceBounds,
  type DistanceOptions,
  type DistanceResult,
  distanceSteps,
} from "./distance/minimum-distance";
import { DistanceSearch } from "./distance/search";
import {
  countWeights,
  macWilliams,
  requireCountable,
  requirePrintable,
  requireWeightOptions,
  type WeightDistribution,
  type WeightOptions,
} from "./distance/weights";

/** `shifts` is the matrix that `encode` uses. `rref` is the reduced row echelon form. */
export type MatrixForm = "shifts" | "rref";

export interface MatrixOptions {
  /** Default: `shifts`. */
  readonly form?: MatrixForm;
}

/** The settings of the decoders that have any. */
export interface DecoderOptions {
  /** `osd`: how many of the most reliable bits may be flipped. Default: 2. */
  readonly order?: number;
  /** `list`: the number of candidates. Default: 32. */
  readonly listSize?: number;
  /** `literal`: how many sets S may be tried for one word. Default: 2^22. */
  readonly budget?: number;
}

export const DECODER_OPTIONS = ["order", "listSize", "budget"] as const;

const MILLISECONDS_BETWEEN_PAUSES = 15;

/** A linear code whose group is transitive on its coordinates. It is not meant to be extended by users. */
export abstract class LinearCode extends Printable {
  abstract readonly field: Field;
  /** n */
  abstract readonly length: number;
  #bounds?: DistanceBounds;
  #exact?: DistanceResult;
  #decoder?: Decoder;

  /** k */
  abstract get dimension(): number;

  /** message·G, for the default generator matrix. It builds no matrix. */
  abstract encode(message: VectorLike): Vector;

  /** H·word, for the default parity-check matrix. It builds no matrix. */
  abstract syndrome(word: VectorLike): Vector;

  /** The positions of k coordinates that determine a codeword. */
  abstract informationSet(): number[];

  /** The named decoder, or one that fits the code. */
  abstract decoder(name?: string, options?: DecoderOptions): Decoder;

  /** The default decoder for soft input. The code must be binary. */
  abstract softDecoder(options?: DecoderOptions): Decoder;

  /** The contents of a code file for this code. */
  abstract toJSON(): CodeDescription;

  /** The message of a word, if it is a codeword. */
  protected abstract recover(word: Vector): Vector | undefined;

  protected abstract rowsOf(matrix: "generator" | "parity", form: MatrixForm): Iterable<Vector>;

  /** For a non-zero code: a proved lower bound, and a light word unless that is costly and not `needed`. */
  protected abstract knownDistance(needed: boolean): { lower: number; witness?: Vector };

  /** @internal */
  static recover(code: LinearCode, word: Vector): Vector | undefined {
    return code.recover(word);
  }

  /** @internal */
  static distanceSearch(code: LinearCode): DistanceSearch {
    return new DistanceSearch(code, () =>
      code.dimension === 0
        ? { lower: 0, witness: Vector.zero(code.field, code.length) }
        : (code.knownDistance(true) as DistanceResult),
    );
  }

  contains(word: VectorLike): boolean {
    return this.recover(toVector(this.field, "word", word, this.length)) !== undefined;
  }

  /** The inverse of `encode`. Throws an `InputError` for a word that is not in the code. */
  messageOf(codeword: VectorLike): Vector {
    const message = this.recover(toVector(this.field, "codeword", codeword, this.length));
    if (!message) throw new InputError("the word is not in the code; decode it first");
    return message;
  }

  /** Decodes with the default decoder. */
  decode(word: VectorLike, options?: DecodeOptions): DecodeResult {
    this.#decoder ??= this.decoder();
    return this.#decoder.decode(word, options);
  }

  /** The k rows of a generator matrix, made one at a time. */
  generatorRows(options?: MatrixOptions): MatrixRows {
    return this.#rows("generator", this.dimension, options);
  }

  /** The n − k rows of a parity-check matrix, made one at a time. */
  parityCheckRows(options?: MatrixOptions): MatrixRows {
    return this.#rows("parity", this.length - this.dimension, options);
  }

  generatorMatrix(options?: MatrixOptions): Matrix {
    return Matrix.fromRows(this.generatorRows(options));
  }

  parityCheckMatrix(options?: MatrixOptions): Matrix {
    return Matrix.fromRows(this.parityCheckRows(options));
  }

  /** What is known of d without a search. The bounds tighten as `minimumDistance` learns more. */
  distanceBounds(): DistanceBounds {
    if (this.dimension === 0) return { lower: 0, upper: 0 };
    if (!this.#bounds) {
      const { lower, witness } = this.knownDistance(false);
      this.#bounds = {
        lower,
        upper: Math.min(witness?.weight ?? Infinity, this.length - this.dimension + 1),
      };
    }
    return { ...this.#bounds };
  }

  /**
   * Searches for d, which can take exponential time. The bounds differ only if it was stopped, or
   * if the next step would not fit in memory.
   */
  minimumDistance(options: DistanceOptions = {}): DistanceResult {
    const steps = this.#distanceSteps(options);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  /** As `minimumDistance`, but it pauses for the event loop, so that a signal can arrive from anywhere. */
  async minimumDistanceAsync(options: DistanceOptions = {}): Promise<DistanceResult> {
    const steps = this.#distanceSteps(options);
    for (let paused = performance.now(); ; ) {
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() - paused < MILLISECONDS_BETWEEN_PAUSES) continue;
      await new Promise((resume) => setTimeout(resume));
      paused = performance.now();
    }
  }

  /** Exact, by counting the smaller of the code and its dual. A job out of reach throws a `LimitError` at once. */
  weightDistribution(options: WeightOptions = {}): WeightDistribution {
    const { field, length, dimension } = this;
    requireWeightOptions(options);
    requireCountable(
      { field, length, dimension: Math.min(dimension, length - dimension) },
      options,
    );
    if (2 * dimension <= length)
      return countWeights(this.generatorMatrix({ form: "rref" }), options);
    requirePrintable(this);
    return new Map(
      macWilliams(
        countWeights(this.parityCheckMatrix({ form: "rref" }), options),
        field.order,
        length,
      ),
    );
  }

  /** `[n, k, d]`, with `lower..upper` for d while it is not known. */
  override toString(): string {
    const { lower, upper } = this.distanceBounds();
    return `[${this.length}, ${this.dimension}, ${lower === upper ? lower : `${lower}..${upper}`}]`;
  }

  *#distanceSteps(options: DistanceOptions): Generator<void, DistanceResult> {
    requireOptions(options, ["timeout", "signal", "onProgress"]);
    if (this.#exact) return { ...this.#exact };
    const result = yield* distanceSteps(LinearCode.distanceSearch(this), options);
    const { lower, upper } = this.#bounds ?? result;
    this.#bounds = { lower: Math.max(lower, result.lower), upper: Math.min(upper, result.upper) };
    if (result.lower === result.upper) this.#exact = result;
    // An earlier search may have proved more, but its witness is not kept.
    return { ...result, lower: this.#bounds.lower };
  }

  #rows(matrix: "generator" | "parity", rowCount: number, options: MatrixOptions = {}): MatrixRows {
    const { form = "shifts" } = requireOptions(options, ["form"]);
    requireChoice("form", form, ["shifts", "rref"]);
    return {
      field: this.field,
      rowCount,
      columnCount: this.length,
      rows: () => (rowCount === 0 ? [] : this.rowsOf(matrix, form)),
    };
  }
}

export function distanceSearch(code: LinearCode): DistanceSearch {
  return LinearCode.distanceSearch(code);
}
