/** The flags that tune a decoder. */

import type { LinearCode } from "@mc/linear";
import { type DecoderOptions, MULTICYCLIC_DECODERS } from "@mc/multicyclic";
import { REED_MULLER_DECODERS } from "@mc/reedmuller";
import type { Command } from "commander";
import { integer } from "./command";

export interface DecoderFlags {
  list: number;
  osdOrder: number;
  budget: number;
}

export const DECODER_NAMES: string = `for --rm: ${REED_MULLER_DECODERS.join(", ")}; for other codes: ${MULTICYCLIC_DECODERS.join(", ")}`;

export function withDecoderSettings(command: Command): Command {
  return command
    .option("--list <L>", "the list decoder's number of candidates", integer, 32)
    .option("--osd-order <w>", "how many reliable bits the osd decoder may flip", integer, 2)
    .option(
      "--budget <sets>",
      "how many sets the literal decoder may try for a word",
      integer,
      2 ** 22,
    );
}

export function decoderOptions(
  { list, osdOrder, budget }: DecoderFlags,
  code: LinearCode,
): DecoderOptions {
  const all = Object.entries({ listSize: list, order: osdOrder, budget });
  return Object.fromEntries(all.filter(([key]) => code.decoderSettings.includes(key)));
}
