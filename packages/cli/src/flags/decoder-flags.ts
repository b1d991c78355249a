/** The flags that tune a decoder. */

import type { BeliefOptions } from "@mc/linear";
import { BELIEF_SETTINGS } from "@mc/linear/internal/decoding";
import { type DecoderOptions, MULTICYCLIC_DECODERS } from "@mc/multicyclic";
import { isCssCode } from "@mc/quantum/internal/code";
import { REED_MULLER_DECODERS } from "@mc/reedmuller";
import type { Command } from "commander";
import { decimal, integer } from "./command";
import type { AnyCode } from "./read-code";

export interface DecoderFlags extends BeliefOptions {
  list: number;
  osdOrder: number;
  budget: number;
}

export const DECODER_NAMES: string = `for --rm: ${REED_MULLER_DECODERS.join(", ")}; for quantum codes: bp-osd; for others: ${MULTICYCLIC_DECODERS.join(", ")}`;

export function withDecoderSettings(command: Command): Command {
  return command
    .option("--list <L>", "the list decoder's number of candidates", integer, 32)
    .option("--osd-order <w>", "how many reliable bits the osd decoder may flip", integer, 2)
    .option(
      "--budget <sets>",
      "how many sets the literal decoder may try for a word",
      integer,
      2 ** 22,
    )
    .option(
      "--iterations <N>",
      "bp-osd: the most rounds of belief propagation (default: 20)",
      integer,
    )
    .option("--scaling <factor>", "bp-osd: the factor of min-sum (default: 0.7)", decimal)
    .option("--sweep <N>", "bp-osd: try pairs among so many positions (default: 16)", integer);
}

export function decoderOptions(flags: DecoderFlags, code: AnyCode): DecoderOptions {
  const { list, osdOrder, budget, iterations, scaling, sweep } = flags;
  const all = Object.entries({
    listSize: list,
    order: osdOrder,
    budget,
    iterations,
    scaling,
    sweep,
  });
  const known: readonly string[] = isCssCode(code) ? BELIEF_SETTINGS : code.decoderSettings;
  return Object.fromEntries(all.filter(([key]) => known.includes(key)));
}

/** As in `iterations 20, sweep 16`. */
export const formatSettings = (settings: object): string =>
  Object.entries(settings)
    .map(([key, value]) => `${key} ${value}`)
    .join(", ");
