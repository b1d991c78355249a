/** From the flags and their files to a code. */

import { InputError } from "@mc/field";
import { type LinearCode, linearCode, parseMatrix } from "@mc/linear";
import {
  AdvisedError,
  applyOperations,
  OPERATIONS,
  parseLooseJson,
  withOperations,
} from "@mc/linear/internal/description";
import { located } from "@mc/linear/internal/text";
import { type CodeDescription, codeNotes, MulticyclicCode, parseCodeFile } from "@mc/multicyclic";
import { CODE_FILES } from "@mc/multicyclic/internal/description";
import { type CssCode, quantumCodeFrom } from "@mc/quantum";
import { isCssCode, isQuantum } from "@mc/quantum/internal/code";
import { linearCodeFrom, ReedMullerCode } from "@mc/reedmuller";
import { retwisted } from "@mc/ring/internal/grid";
import { withElements } from "@mc/ring/internal/text";
import { readFile, readOptions } from "../input/files";
import { note } from "../system/notes";
import { inTime } from "../system/time-limit";
import type { CodeFlags } from "./code-flags";
import { flagName } from "./command";
import { fieldOf, INTEGER_ELEMENTS, modulusOf, type RingFlags, ringOf } from "./field-flags";
import { quantumCodeOf, refuseClassicalFlags } from "./quantum-flags";

/** The flags that name a code and mirror a key of its file. */
const KEYS = {
  gen: "generators",
  zero: "zeros",
  row: "rows",
  checkRow: "checkRows",
  hyperbolic: "hyperbolic",
  bch: "bch",
  bchDimension: "bchDimension",
  rs: "rs",
  qr: "qr",
  grm: "grm",
  rm: "rm",
} as const;
const SOURCES = [
  ...(Object.keys(KEYS) as (keyof typeof KEYS)[]),
  ...(["generatorMatrix", "parityMatrix", "product", "code", "bicycle", "checksX"] as const),
];

const RING_FLAGS = ["q", "modulus", "rho", "twist", "primitive"] as const;

const asFlags = (keys: object): string =>
  Object.entries(keys)
    .map(([key, value]) => `${flagName(key)} ${value}`)
    .join(" ");

function readingElements(description: CodeDescription): CodeDescription {
  const { generators, rows, checkRows, product, of } = description;
  const read = (texts: readonly string[]): string[] =>
    texts.map((text) => withElements(ringOf(description as RingFlags), text));
  return {
    ...description,
    generators: generators && read(generators),
    rows: rows?.map(read),
    checkRows: checkRows?.map(read),
    product: product?.map(readingElements),
    of: of && readingElements(of),
  };
}

function build(given: CodeDescription, { integerElements }: CodeFlags): LinearCode {
  const description = integerElements ? readingElements(given) : given;
  try {
    const code = linearCodeFrom(description);
    for (const { kind, message, instead } of codeNotes(description)) {
      const advice =
        kind === "literals" ? `, or give ${INTEGER_ELEMENTS[0]} to read all integers so` : "";
      note(instead ? `${message}: ${asFlags(instead)}` : message + advice);
    }
    return code;
  } catch (error) {
    throw error instanceof AdvisedError
      ? new InputError(`${error.message}: ${asFlags(error.instead)}`)
      : error;
  }
}

function matrixCode(path: string, flags: CodeFlags): Promise<LinearCode> {
  const [field, ring] = [fieldOf(flags), flags.rho && ringOf(flags)];
  if (!ring && (flags.primitive || flags.twist))
    throw new InputError(
      `--${flags.twist ? "twist" : "primitive"} goes with a ring; add --rho, or leave it out`,
    );
  const options = { ...readOptions(path, flags.header), columnCount: ring?.length };
  return readFile(path, (text) =>
    inTime(flags.timeout, () => {
      const matrix = parseMatrix(field, text, options);
      if (matrix.isZero()) note(`${path} has no non-zero row`);
      const spanned = ring
        ? MulticyclicCode.fromGeneratorMatrix(
            flags.parityMatrix === undefined ? ring : retwisted(ring, -1),
            matrix,
          )
        : linearCode(field, matrix);
      return applyOperations(flags.parityMatrix === undefined ? spanned : spanned.dual(), flags);
    }),
  );
}

async function fileCode(path: string, flags: CodeFlags): Promise<AnyCode> {
  const stray = RING_FLAGS.find((key) => flags[key] !== undefined);
  if (stray)
    throw new InputError(
      `--${stray} does not go with --code, since the file gives it; leave it out`,
    );
  const file = await readFile(path, (text) => {
    const value = parseLooseJson(text);
    return isQuantum(value) ? { quantum: value } : CODE_FILES.validate(value, "a code file");
  });
  if ("quantum" in file) {
    refuseClassicalFlags(flags);
    return located(path, () => inTime(flags.timeout, () => quantumCodeFrom(file.quantum)));
  }
  const description = {
    ...withOperations(file, flags),
    systematic: flags.systematic ?? file.systematic,
  };
  return located(path, () => inTime(flags.timeout, () => build(description, flags)));
}

export type AnyCode = LinearCode | CssCode;

/** For the commands that take no quantum code. */
export async function codeOf(flags: CodeFlags): Promise<LinearCode> {
  const code = await anyCodeOf(flags);
  if (!isCssCode(code)) return code;
  throw new InputError(
    "this command needs a classical code; a quantum code goes with info, matrix, save, decode, distance and simulate",
  );
}

export async function anyCodeOf(flags: CodeFlags): Promise<AnyCode> {
  if ((flags.checksX === undefined) !== (flags.checksZ === undefined))
    throw new InputError("a CSS code needs both matrices: type --checks-x FILE --checks-z FILE");
  if (flags.lattice && !flags.bicycle)
    throw new InputError('--lattice is the torus of a bicycle code; add --bicycle "a; b"');
  const given = SOURCES.filter((key) => flags[key] !== undefined);
  if (given.length === 0)
    throw new InputError(
      "name a code: --q and --rho with --gen or --zero, or --rm R,M, or --code FILE; see --help for more",
    );
  if (given.length > 1)
    throw new InputError(
      `name the code in one way only, got ${given.map(flagName).join(" and ")}; keep one`,
    );
  if (flags.bicycle || flags.checksX !== undefined) return quantumCodeOf(flags);
  const matrixFile = flags.generatorMatrix ?? flags.parityMatrix;
  if (matrixFile !== undefined) return matrixCode(matrixFile, flags);
  if (flags.code !== undefined) return fileCode(flags.code, flags);
  const { needs, allows } = CODE_FILES.sources[KEYS[given[0] as keyof typeof KEYS] ?? "product"];
  if (needs.includes("rho")) ringOf(flags);
  else if (needs.includes("q")) fieldOf(flags);
  const stray = RING_FLAGS.find(
    (key) => flags[key] !== undefined && ![...needs, ...allows].includes(key),
  );
  if (stray)
    throw new InputError(
      `--${stray} does not apply to a code named by ${flagName(given[0])}; leave it out`,
    );
  const product =
    flags.product &&
    (await Promise.all(flags.product.map((path) => readFile(path, parseCodeFile))));
  const { q, rho, twist, primitive } = flags;
  const description = {
    ...{ q, modulus: modulusOf(flags), rho, twist, primitive, product },
    ...Object.fromEntries(
      Object.entries(KEYS).map(([flag, key]) => [key, flags[flag as keyof typeof KEYS]]),
    ),
    ...Object.fromEntries([...OPERATIONS, "systematic" as const].map((key) => [key, flags[key]])),
  };
  return inTime(flags.timeout, () => build(description, flags));
}

export function asIdeal(code: LinearCode): MulticyclicCode | undefined {
  if (code instanceof ReedMullerCode) return code.toMulticyclic();
  return code instanceof MulticyclicCode ? code : undefined;
}
