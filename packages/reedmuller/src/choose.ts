/** The decoders of Reed-Muller codes, by name. */
import { InputError } from "@mc/field";
import { requireChoice, requireInteger, requireOptions } from "@mc/field/internal";
import type { DecoderOptions } from "@mc/multicyclic";
import { DECODER_OPTIONS, OrderedStatisticsDecoder } from "@mc/multicyclic/internal";
import { type ReedMullerDecoder, withBatches } from "./batch";
import { MajorityDecoder } from "./majority-decoder";
import { LiteralDecoder, SingleErrorDecoder } from "./paper-decoders";
import { GroebnerDecoder, RecursiveDecoder } from "./recursive-decoders";
import type { ReedMullerCode } from "./reed-muller-code";

/**
 * @example
 * import { REED_MULLER_DECODERS } from "@mc/reedmuller";
 * REED_MULLER_DECODERS[0]; // => "groebner"
 */
export const REED_MULLER_DECODERS = Object.freeze([
  "groebner",
  "literal",
  "single-error",
  "majority",
  "hadamard",
  "recursive",
  "list",
  "osd",
] as const);

export type ReedMullerDecoderName = (typeof REED_MULLER_DECODERS)[number];

export function createDecoder(
  code: ReedMullerCode,
  name: ReedMullerDecoderName,
  options: DecoderOptions,
): ReedMullerDecoder {
  const { listSize = 32, budget = 2 ** 22, order = 2 } = requireOptions(options, DECODER_OPTIONS);
  const { transforms, r, m } = code;
  switch (requireChoice("the decoder of a Reed-Muller code", name, REED_MULLER_DECODERS)) {
    case "groebner":
      return new GroebnerDecoder(code);
    case "literal":
      return withBatches(new LiteralDecoder(code, requireInteger("budget", budget, 1)), transforms);
    case "single-error":
      if (code.radicalPower !== 2)
        throw new InputError(`the single-error decoder needs r = m − 2, got RM(${r}, ${m})`);
      return withBatches(new SingleErrorDecoder(code), transforms);
    case "majority":
      return withBatches(new MajorityDecoder(code), transforms);
    case "hadamard":
      if (r !== 1)
        throw new InputError(
          `the hadamard decoder needs r = 1, got RM(${r}, ${m}); use recursive or list`,
        );
      return new RecursiveDecoder(name, code);
    case "recursive":
      return new RecursiveDecoder(name, code);
    case "list":
      return new RecursiveDecoder(name, code, requireInteger("listSize", listSize, 1));
    case "osd":
      return withBatches(
        new OrderedStatisticsDecoder(
          code,
          2 ** code.radicalPower,
          requireInteger("order", order, 0),
        ),
        transforms,
      );
  }
}
