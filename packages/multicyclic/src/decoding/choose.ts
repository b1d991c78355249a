/** Making the decoder of a multicyclic code, by name or by what fits. The choice is the same on every machine. */
import { InputError, LIMITS } from "@mc/field";
import {
  requireChoice,
  requireInteger,
  requireOptions,
  requireWithin,
  strideOf,
} from "@mc/field/internal";
import { distanceWithin } from "../distance/minimum-distance";
import { longestRun, stepsFor } from "../distance/zero-bounds";
import { DECODER_OPTIONS, type DecoderOptions, distanceSearch } from "../linear-code";
import type { MulticyclicCode } from "../multicyclic-code";
import { BerlekampMasseyDecoder } from "./berlekamp-massey";
import type { Decoder } from "./decoder";
import { InformationSetDecoder, informationSetCost } from "./information-set";
import { OrderedStatisticsDecoder } from "./ordered-statistics";
import { hyperbolaOf, SakataDecoder } from "./sakata";
import { TableDecoder, tableSize } from "./table";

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

/** Estimated nanoseconds: for a stage of the search for d, and for the worst word of an information-set decoder. */
export const DISTANCE_BUDGET = 1e9;
const WORD_BUDGET = 1e9;
/** A table of this size is built in a moment. */
const SMALL_TABLE = 2 ** 16;
const LARGEST_TABLE = 2 ** 22;
/** Beyond this length, a code with an algebraic decoder is not searched for a better distance. */
const LONG = 200;

/** A proved lower bound on d: d itself if that is quick to find. Every word is near enough to the zero code. */
function provedDistance(code: MulticyclicCode, wanted = Infinity): number {
  if (code.dimension === 0) return 2 * code.length + 1;
  if (wanted < Infinity && code.distanceBounds().lower >= wanted) return wanted;
  return distanceWithin(distanceSearch(code), DISTANCE_BUDGET).lower;
}

const isCyclic = (code: MulticyclicCode): boolean => code.ring.rho.includes(code.length);

function algebraicDecoder(
  code: MulticyclicCode,
  zeros: Uint8Array,
  cyclic: boolean,
): { distance: number; create(): Decoder } {
  if (cyclic) {
    const run = longestRun(zeros, 0, stepsFor(code.length, 1));
    return { distance: run.length + 1, create: () => new BerlekampMasseyDecoder(code, run) };
  }
  const hyperbola = hyperbolaOf(code.ring, zeros);
  return { distance: hyperbola.distance, create: () => new SakataDecoder(code, zeros, hyperbola) };
}

/** The largest distance up to the given one that information sets reach within the budget. */
function affordableDistance(code: MulticyclicCode, distance: number): number {
  if (code.dimension === 0) return distance;
  const fits = code.dimension * strideOf(code.field, code.length) <= LIMITS.matrixBytes / 2;
  let t = 0;
  while (fits && 2 * t + 3 <= distance && informationSetCost(code, t + 1) <= WORD_BUDGET) t++;
  return Math.min(distance, 2 * t + 2);
}

function entriesFor(code: MulticyclicCode, distance: number): number {
  const fits =
    code.length * strideOf(code.field, code.length - code.dimension) <= LIMITS.matrixBytes / 4;
  return fits && distance < 2 ** 8 ? tableSize(code, (distance - 1) >> 1) : Infinity;
}

function fittingDecoder(code: MulticyclicCode): Decoder {
  if (code.dimension === 0) return new InformationSetDecoder(code, provedDistance(code));
  const zeros = code.ideal.cheapZeros;
  const algebraic = zeros && algebraicDecoder(code, zeros, isCyclic(code));
  const designed = algebraic && algebraic.distance > 2 ? algebraic.distance : 0;
  if (algebraic && designed > 0 && code.length > LONG && designed >= code.distanceBounds().lower)
    return algebraic.create();
  const distance = provedDistance(code);
  const entries = entriesFor(code, distance);
  if (entries <= SMALL_TABLE) return new TableDecoder(code, distance);
  const affordable = affordableDistance(code, distance);
  if (algebraic && designed >= (entries <= LARGEST_TABLE ? distance : affordable))
    return algebraic.create();
  const tableIsFaster = informationSetCost(code, (distance - 1) >> 1) > 1e6;
  return entries <= LARGEST_TABLE && tableIsFaster
    ? new TableDecoder(code, distance)
    : new InformationSetDecoder(code, affordable);
}

export function createDecoder(
  code: MulticyclicCode,
  name: MulticyclicDecoderName | undefined,
  options: DecoderOptions,
): Decoder {
  const { order = 2 } = requireOptions(options, DECODER_OPTIONS);
  if (name === undefined) return fittingDecoder(code);
  switch (requireChoice("the decoder of a multicyclic code", name, MULTICYCLIC_DECODERS)) {
    case "table": {
      const distance = provedDistance(code);
      requireWithin(
        "the number of entries in the syndrome table",
        code.dimension && entriesFor(code, distance),
        LARGEST_TABLE,
        "use the information-set decoder",
      );
      return new TableDecoder(code, distance);
    }
    case "information-set":
      return new InformationSetDecoder(code, affordableDistance(code, provedDistance(code)));
    case "osd":
      if (code.field.order !== 2)
        throw new InputError(
          `soft input and the osd decoder need a binary code, got one over ${code.field}`,
        );
      return new OrderedStatisticsDecoder(
        code,
        provedDistance(code, 2 * requireInteger("order", order, 0) + 2),
        order,
      );
    default:
      if (!code.ring.isSemisimple)
        throw new InputError(
          `the ${name} decoder needs zeros, and so a characteristic that divides no ρᵢ; use table or information-set`,
        );
      if (code.dimension === 0)
        throw new InputError(`the ${name} decoder needs a code that is not zero`);
      if (name === "berlekamp-massey" && !isCyclic(code))
        throw new InputError(
          "the berlekamp-massey decoder needs a code in one variable; use sakata",
        );
      return algebraicDecoder(code, code.ideal.zeros, name === "berlekamp-massey").create();
  }
}
