/** The one interface of all decoders, and the checks that every result goes through. */
import { InputError, type Vector, type VectorLike } from "@mc/field";
import {
  buildVector,
  requireInteger,
  requireList,
  requireOptions,
  toVector,
} from "@mc/field/internal";
import { LinearCode } from "../linear-code";
import { ErasureSolver } from "./erasures";
import { finiteRatios } from "./ratios";

export type DecodeResult =
  | {
      readonly status: "ok";
      readonly codeword: Vector;
      /** What `encode` turns into the codeword. */
      readonly message: Vector;
      /** Where the received word differs from the codeword, ascending. Erasures are not listed. */
      readonly errors: readonly number[];
    }
  | { readonly status: "failed" };

export interface DecodeOptions {
  /** Positions whose symbols were lost. The word may hold any field element there. */
  readonly erasures?: readonly number[];
}

export interface Decoder {
  readonly name: string;
  readonly code: LinearCode;
  /** Every pattern of this many errors is corrected. */
  readonly radius: number;
  /**
   * So are e errors with f erasures if 2e + f is below this, which is at most d unless the code is zero. Erasures alone are
   * filled whenever they determine the word.
   */
  readonly designedDistance: number;
  /** Whether `decodeSoft` is available. */
  readonly isSoft: boolean;
  decode(word: VectorLike, options?: DecodeOptions): DecodeResult;
  /** Takes log-likelihood ratios, positive for 0. They may be infinite. It fails only if the ratios that
   * are not 0 leave the word undetermined. `errors` is relative to their signs. */
  decodeSoft(ratios: ArrayLike<number>): DecodeResult;
}

const FAILED: DecodeResult = Object.freeze({ status: "failed" });

export abstract class CheckedDecoder<Code extends LinearCode> implements Decoder {
  readonly radius: number;
  readonly isSoft: boolean = false;
  protected readonly erasureSolver: ErasureSolver;

  constructor(
    readonly name: string,
    readonly code: Code,
    readonly designedDistance: number,
  ) {
    this.radius = (designedDistance - 1) >> 1;
    this.erasureSolver = new ErasureSolver(code);
  }

  /** A candidate for the codeword. There are fewer erasures than the designed distance, and they hold 0. */
  protected abstract correct(word: Vector, erasures: readonly number[]): Vector | undefined;

  /** A candidate for the codeword, from finite ratios. Soft decoders have it. */
  protected correctSoft?(ratios: Float64Array): Vector;

  protected requireSoft(): void {
    if (!this.isSoft)
      throw new InputError(`the ${this.name} decoder takes no soft input; choose a soft decoder`);
  }

  decode(received: VectorLike, options: DecodeOptions = {}): DecodeResult {
    const { erasures = [] } = requireOptions(options, ["erasures"]);
    const { field, length } = this.code;
    const given = toVector(field, "word", received, length);
    requireList("erasures", erasures);
    const lost = new Set(
      Array.from(erasures, (position) => requireInteger("an erasure", position, 0, length - 1)),
    );
    const positions = [...lost];
    const junk = (set: (i: number, value: number) => void): void => {
      for (const position of positions) set(position, given.get(position));
    };
    const word = lost.size === 0 ? given : given.sub(buildVector(field, length, junk));
    const candidate =
      lost.size < this.designedDistance
        ? this.correct(word, positions)
        : this.erasureSolver.fill(word, positions);
    return this.#check(word, candidate, lost);
  }

  decodeSoft(ratios: ArrayLike<number>): DecodeResult {
    const { field, length } = this.code;
    this.requireSoft();
    requireList("ratios", ratios);
    if (ratios.length !== length)
      throw new InputError(`ratios must have ${length} entries, got ${ratios.length}`);
    const candidate = this.correctSoft?.(finiteRatios(ratios, length));
    const signs = buildVector(field, length, (set) => {
      for (let i = 0; i < length; i++) if (ratios[i] < 0) set(i, 1);
    });
    const blanks: number[] = [];
    for (let i = 0; i < length; i++) if (ratios[i] === 0) blanks.push(i);
    const undetermined =
      candidate &&
      blanks.length >= this.designedDistance &&
      !this.erasureSolver.fill(candidate, blanks);
    return undetermined ? FAILED : this.#check(signs, candidate, new Set(blanks));
  }

  #check(word: Vector, codeword: Vector | undefined, lost: ReadonlySet<number>): DecodeResult {
    const message = codeword && LinearCode.recover(this.code, codeword);
    if (!codeword || !message) return FAILED;
    return {
      status: "ok",
      codeword,
      message,
      errors: word
        .sub(codeword)
        .support()
        .filter((position) => !lost.has(position)),
    };
  }
}

/** The number of positions, erasures apart, at which two words differ. */
export function errorCount(word: Vector, codeword: Vector, erasures: readonly number[]): number {
  const difference = word.sub(codeword);
  return difference.weight - erasures.filter((position) => difference.get(position) !== 0).length;
}
