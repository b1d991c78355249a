/** What the Reed-Muller view shows. */
import { noisyChannel, simulate } from "@mc/experiment";
import { InputError } from "@mc/field";
import { ReedMullerCode } from "@mc/reedmuller";
import type { State } from "../url-state";
import { traceLevels } from "./curves";
import { inField, integer, type Report } from "./fields";
import { latexOf } from "./multicyclic";

type CodeInput = Pick<State, "r" | "m">;

export interface DecodingResult {
  readonly code: { n: number; k: number; level: number; t: number };
  readonly word: number[];
  readonly monomials: string[];
  readonly polynomial: string;
  readonly remainder: { latex: string; weight: number };
  readonly found: {
    S: readonly (readonly number[])[];
    error: string;
    errors: readonly number[];
    codeword: number[];
  } | null;
}

/** Beyond this, the bits no longer fit on a page. */
const MOST_VARIABLES = 8;

function readCode(input: CodeInput): ReedMullerCode {
  const m = inField("m", () => {
    if (integer(input.m) < 1 || integer(input.m) > MOST_VARIABLES)
      throw new InputError(`m must be from 1 to ${MOST_VARIABLES} here; the library goes up to 24`);
    return integer(input.m);
  });
  return inField("r", () => new ReedMullerCode(integer(input.r), m));
}

export function decodeWord(
  input: CodeInput & Pick<State, "word">,
  report: Report<DecodingResult>,
): void {
  const code = readCode(input);
  const { ring, length } = code;
  const word = Array.from({ length }, (_, i) => Number(input.word[i] === "1"));
  const steps = code.decodeWithSteps(word);
  report({
    code: { n: length, k: code.dimension, level: code.radicalPower, t: code.decoder().radius },
    word,
    monomials: word.map((_, i) => `${ring.monomial(ring.exponentsAt(i))}`.replaceAll("*", "")),
    polynomial: latexOf(ring.from(word)),
    remainder: { latex: latexOf(ring.from(steps.remainder)), weight: steps.remainder.weight },
    found:
      steps.status === "ok"
        ? {
            S: steps.S,
            error: latexOf(ring.from(steps.codeword.add(word))),
            errors: steps.errors,
            codeword: steps.codeword.toArray(),
          }
        : null,
  });
}

export interface Arrival {
  readonly bytes: Uint8ClampedArray;
  readonly wrongBits: number;
}

/** The bits go k at a time on an information set. After a failure, the received ones stand. */
function transmit(
  code: ReedMullerCode,
  bytes: Uint8ClampedArray,
  at: number,
  progress: (fraction: number) => void,
): Arrival {
  const channel = inField("noise", () => noisyChannel(code, { channel: "bsc", at }));
  const encoder = code.generatorMatrix({ form: "rref" }).transpose();
  const positions = code.informationSet();
  const received = bytes.slice();
  let wrongBits = 0;
  for (let start = 0; start < 8 * bytes.length; start += code.dimension) {
    const bits = positions.map((_, i) => (bytes[(start + i) >> 3] >> ((start + i) & 7)) & 1);
    const { word } = channel(encoder.mulVector(bits));
    const result = code.decode(word);
    for (const i of (result.status === "ok" ? result.codeword : word)
      .select(positions)
      .sub(bits)
      .support()) {
      if (start + i >= 8 * bytes.length) break;
      received[(start + i) >> 3] ^= 1 << ((start + i) & 7);
      wrongBits++;
    }
    progress(start / 8 / bytes.length);
  }
  return { bytes: received, wrongBits };
}

export function sendPicture(
  input: CodeInput & Pick<State, "noise"> & { bytes: Uint8ClampedArray },
  report: Report<{ plain: Arrival; coded: Arrival }>,
): void {
  const code = readCode(input);
  const at = Number(input.noise);
  const plain = transmit(new ReedMullerCode(6, 6), input.bytes, at, () => {});
  report({
    plain,
    coded: transmit(code, input.bytes, at, (fraction) => report({}, "Decoding", fraction)),
  });
}

const LEVELS = {
  awgn: [0, 1, 2, 3, 4, 5, 6, 7],
  bsc: [0.2, 0.15, 0.1, 0.07, 0.05, 0.03, 0.02, 0.01],
};

export async function traceCurve(
  input: CodeInput & Pick<State, "channel">,
  report: Report<{ plot: string }>,
): Promise<void> {
  const code = readCode(input);
  const channel = input.channel === "bsc" ? "bsc" : "awgn";
  // Up to first order, the recursion is maximum likelihood already.
  const decoders = ["groebner", "recursive", ...(code.r > 1 ? ["list"] : [])];
  await traceLevels(
    `RM(${code.r}, ${code.m})`,
    LEVELS[channel],
    (at, onProgress) =>
      simulate(code, {
        channel,
        at: [at],
        decoders,
        listSize: 8,
        frames: 50_000,
        errors: 200,
        onProgress,
      }),
    report,
  );
}
