import { InputError } from "@mc/field";
import type { DecodeResult, Decoder, LinearCode } from "@mc/linear";
import { ratioReader, rowLine, wordReader } from "@mc/linear/internal/text";
import { type DecodeSteps, ReedMullerCode } from "@mc/reedmuller";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, jsonLine, printing } from "../flags/command";
import {
  DECODER_NAMES,
  type DecoderFlags,
  decoderOptions,
  withDecoderSettings,
} from "../flags/decoder-flags";
import { HIGHEST_FIRST, reverser } from "../flags/order";
import { codeOf } from "../flags/read-code";
import { mapRows, readOptions } from "../input/files";
import { decodingSteps } from "../steps/decoding";

interface Flags extends CodeFlags, DecoderFlags {
  decoder?: string;
  soft?: boolean;
  which?: boolean;
  json?: boolean;
  steps?: boolean;
  descending?: boolean;
  highestFirst?: boolean;
}

const SOME_WORD_FAILED = 1;

function decoderFor(code: LinearCode, flags: Flags): Decoder {
  const decoder =
    flags.soft && !flags.decoder
      ? code.softDecoder(decoderOptions(flags, code))
      : code.decoder(flags.decoder, decoderOptions(flags, code));
  if (flags.soft && !decoder.isSoft)
    throw new InputError(
      `the ${decoder.name} decoder takes no soft input; leave out --decoder to get one that does`,
    );
  if (
    flags.steps &&
    !(
      code instanceof ReedMullerCode &&
      ["groebner", "literal", "single-error"].includes(decoder.name)
    )
  ) {
    throw new InputError(
      "--steps follows the Reed-Muller paper, so it needs --rm, hard input and the groebner decoder",
    );
  }
  return decoder;
}

function decodeFile(
  file: string,
  decoder: Decoder,
  { soft, json, steps, descending, highestFirst, header }: Flags,
  onFailure: () => void,
): AsyncGenerator<string | Uint8Array> {
  const { code } = decoder;
  const n = code.length;
  const isReversed = descending || highestFirst;
  const [turn, turnMessage] = [reverser(n, isReversed), reverser(code.dimension, highestFirst)];
  const turnPositions = (positions: readonly number[]): readonly number[] =>
    isReversed ? positions.map((i) => n - 1 - i).reverse() : positions;

  function report(result: DecodeResult | DecodeSteps): string | Uint8Array {
    if (!json) return result.status === "ok" ? rowLine(turn(result.codeword)) : "failed\n";
    const found = result.status === "ok" && {
      codeword: turn(result.codeword),
      message: turnMessage(result.message),
      errors: turnPositions(result.errors),
    };
    return jsonLine({
      ...result,
      ...found,
      ...("remainder" in result && { remainder: turn(result.remainder) }),
    });
  }
  function noted<Result extends DecodeResult>(result: Result): Result {
    if (result.status === "failed") onFailure();
    return result;
  }

  const options = readOptions(file, header);
  if (soft) {
    return mapRows(file, ratioReader(n, options), (ratios) =>
      report(noted(decoder.decodeSoft(isReversed ? ratios.reverse() : ratios))),
    );
  }
  return mapRows(file, wordReader(code.field, n, options), (parsed) => {
    const word = turn(parsed.word);
    if (!steps || !(code instanceof ReedMullerCode) || parsed.erasures.length > 0) {
      return report(noted(decoder.decode(word, { erasures: turnPositions(parsed.erasures) })));
    }
    const result = noted(code.decodeWithSteps(word));
    return json
      ? report(result)
      : decodingSteps(code, word, result, (vector) => turn(vector).toArray().join(" "));
  });
}

async function* run(flags: Flags, [file = "-"]: string[]): AsyncGenerator<string | Uint8Array> {
  const decoder = decoderFor(await codeOf(flags), flags);
  const { name, radius, designedDistance, isSoft } = decoder;
  let failures = 0;
  const onFailure = (): void => {
    failures++;
    process.exitCode = SOME_WORD_FAILED;
  };
  if (!flags.which) yield* decodeFile(file, decoder, flags, onFailure);
  else if (flags.json) yield jsonLine({ decoder: name, radius, designedDistance, soft: isSoft });
  else
    yield `${name}: radius ${radius}; corrects e errors with f erasures if 2e + f < ${designedDistance}\n`;
  if (failures > 0)
    console.error(
      `mcodes: ${failures} word${failures > 1 ? "s" : ""} could not be decoded; the ${name} decoder has radius ${radius}`,
    );
}

export function decode(): Command {
  const base = command(
    "decode",
    "print the codeword for each word, or `failed`; ? marks an erasure",
    "echo 10000101 | mcodes decode --rm 1,3 --descending --steps",
    'echo "1 1 0 ? 0 0 ?" | mcodes decode --q 2 --bch 7,3 --json',
  );
  const named = withCode(base)
    .argument("[file]", "one word a line (default: stdin)")
    .option("--decoder <name>", `${DECODER_NAMES} (default: one that fits)`);
  return printing(
    withDecoderSettings(named)
      .option("--which", "only say which decoder would be used, and its radius")
      .option("--soft", "read log-likelihood ratios, positive for 0")
      .option(...HIGHEST_FIRST)
      .option("--descending", "read and write words reversed, as the Reed-Muller paper prints them")
      .option("--steps", "for --rm: show the remainder and S of Theorem 3.3")
      .option("--json", "print a JSON object for each word"),
    run,
  );
}
