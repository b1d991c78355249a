/** The decoders that come from the zeros of an ideal. */

import { InputError } from "@mc/field";
import type { Offer, OwnDecoders } from "@mc/linear/internal/decoding";
import type { Structured } from "@mc/linear/internal/structure";
import type { Ideal } from "../ideal/ideal";
import { longestRun, stepsFor } from "../ideal/zero-bounds";
import { BerlekampMasseyDecoder } from "./berlekamp-massey";
import { hyperbolaOf, SakataDecoder } from "./sakata";

/**
 * @example
 * import { MULTICYCLIC_DECODERS } from "@mc/multicyclic";
 * MULTICYCLIC_DECODERS.includes("sakata"); // => true
 */
export const MULTICYCLIC_DECODERS = Object.freeze([
  "table",
  "information-set",
  "berlekamp-massey",
  "sakata",
  "osd",
] as const);

export type MulticyclicDecoderName = (typeof MULTICYCLIC_DECODERS)[number];

/** One type serves the decoders of all our codes, and each takes what applies to it. */
export interface DecoderOptions {
  /** `osd`: how many of the most reliable bits may be flipped. Default: 2. */
  readonly order?: number;
  /** `list`: the number of candidates. Default: 32. */
  readonly listSize?: number;
  /** `literal`: how many sets S may be tried for one word. Default: 2^22. */
  readonly budget?: number;
}

export function algebraicDecoders<Code extends Structured>(
  code: Code,
  ideal: Ideal,
): OwnDecoders<Code> {
  const { ring } = ideal;
  const isCyclic = ring.rho.includes(ring.length);
  function offer(byRun: boolean): Offer<Code> {
    if (byRun) {
      const run = longestRun(ideal.zeros, 0, stepsFor(ring.length, 1));
      return {
        distance: run.length + 1,
        create: () => new BerlekampMasseyDecoder(code, ideal, run),
      };
    }
    const hyperbola = hyperbolaOf(ring, ideal.zeros);
    return {
      distance: hyperbola.distance,
      create: () => new SakataDecoder(code, ideal, hyperbola),
    };
  }
  return {
    names: ["berlekamp-massey", "sakata"],
    settings: ["listSize", "budget"],
    best: () => (ideal.dimension > 0 && ideal.cheapZeros ? offer(isCyclic) : undefined),
    create(name) {
      if (!ring.isSemisimple)
        throw new InputError(
          `the ${name} decoder needs zeros, and so a characteristic that divides no ρᵢ; use table or information-set`,
        );
      if (ideal.dimension === 0)
        throw new InputError(`the ${name} decoder needs a code that is not zero`);
      if (name === "berlekamp-massey" && !isCyclic)
        throw new InputError(
          "the berlekamp-massey decoder needs a code in one variable; use sakata",
        );
      return offer(name === "berlekamp-massey").create();
    },
  };
}
