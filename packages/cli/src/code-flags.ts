/** The flags that name a code. They mirror the keys of a code file. */
import { InputError } from "@mc/field";
import {
  type CodeDescription,
  codeNotes,
  MulticyclicCode,
  parseCodeFile,
  parseMatrix,
} from "@mc/multicyclic";
import { AdvisedError, located } from "@mc/multicyclic/internal";
import { codeFrom, ReedMullerCode } from "@mc/reedmuller";
import { withElements } from "@mc/ring/internal";
import type { Command } from "commander";
import { integer, repeated } from "./command";
import {
  fieldOf,
  INTEGER_ELEMENTS,
  integers,
  modulusOf,
  type RingFlags,
  ringOf,
  withRing,
} from "./field-flags";
import { readFile, readOptions } from "./input";
import { note } from "./notes";
import { inTime } from "./time-limit";

export type Code = MulticyclicCode | ReedMullerCode;

export interface CodeFlags
  extends RingFlags,
    Pick<
      CodeDescription,
      "rm" | "grm" | "bch" | "rs" | "qr" | "hyperbolic" | "systematic" | "dual"
    > {
  gen?: string[];
  zero?: number[][];
  code?: string;
  product?: string[];
  generatorMatrix?: string;
  parityMatrix?: string;
  header?: boolean;
  integerElements?: boolean;
  timeout?: number;
}

export function withCode(command: Command): Command {
  return withRing(command.optionsGroup("Naming the code:"))
    .option("--gen <polynomial>", "a generator, with --q and --rho; repeatable", repeated(String))
    .option(
      "--zero <h1,h2,…>",
      "an orbit of zeros, with --q and --rho; repeatable",
      repeated(integers),
    )
    .option(
      "--hyperbolic <D>",
      "the hyperbolic code of designed distance D, with --q and --rho",
      integer,
    )
    .option("--generator-matrix <file>", "the code that these rows span, with --q and --rho")
    .option("--parity-matrix <file>", "the code that these rows check, with --q and --rho")
    .option("--bch <n,δ[,b]>", "the BCH code with zeros from b (default 1), with --q", integers)
    .option("--rs <n,k>", "the Reed-Solomon code, with --q", integers)
    .option("--qr <n>", "the quadratic-residue code, with --q", integer)
    .option("--grm <r,m>", "the generalized Reed-Muller code, with a prime --q", integers)
    .option("--rm <r,m>", "the binary Reed-Muller code", integers)
    .option("--systematic", "with --rm: systematic encoding")
    .option(
      "--product <file>",
      "a code file for one factor of a product code; repeatable",
      repeated(String),
    )
    .option("--code <file>", "a code file")
    .option("--dual", "take the dual of that code")
    .optionsGroup("Reading input:")
    .option("--header", "skip a first line that numbers the columns, as pandas writes it")
    .option(...INTEGER_ELEMENTS)
    .optionsGroup("Options:");
}

const SOURCES = [
  "gen",
  "zero",
  "hyperbolic",
  "generatorMatrix",
  "parityMatrix",
  "bch",
  "rs",
  "qr",
  "grm",
  "rm",
  "product",
  "code",
] as const;

const flagName = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const asFlags = (keys: object): string =>
  Object.entries(keys)
    .map(([key, value]) => `${flagName(key)} ${value}`)
    .join(" ");

function readingElements(description: CodeDescription): CodeDescription {
  const { generators, product } = description;
  if (!generators) return { ...description, product: product?.map(readingElements) };
  const ring = ringOf(description as RingFlags);
  return { ...description, generators: generators.map((text) => withElements(ring, text)) };
}

function build(given: CodeDescription, { integerElements, timeout }: CodeFlags): Code {
  const description = integerElements ? readingElements(given) : given;
  try {
    return inTime(timeout, () => {
      const code = codeFrom(description);
      for (const { kind, message, instead } of codeNotes(description)) {
        const advice =
          kind === "literals" ? `, or give ${INTEGER_ELEMENTS[0]} to read all integers so` : "";
        note(instead ? `${message}: ${asFlags(instead)}` : message + advice);
      }
      return code;
    });
  } catch (error) {
    throw error instanceof AdvisedError
      ? new InputError(`${error.message}: ${asFlags(error.instead)}`)
      : error;
  }
}

export async function codeOf(flags: CodeFlags): Promise<Code> {
  const given = SOURCES.filter((key) => flags[key] !== undefined);
  if (given.length === 0)
    throw new InputError(
      "name a code: --q and --rho with --gen or --zero, or --rm R,M, or --code FILE; see --help for more",
    );
  if (given.length > 1)
    throw new InputError(`name the code in one way only, got ${given.map(flagName).join(" and ")}`);
  const { q, rho, gen, zero, rm, grm, bch, rs, qr, hyperbolic, systematic, dual } = flags;
  const matrixFile = flags.generatorMatrix ?? flags.parityMatrix;
  if (matrixFile !== undefined) {
    const ring = ringOf(flags);
    const options = { ...readOptions(matrixFile, flags.header), columnCount: ring.length };
    const spanned = await readFile(matrixFile, (text) =>
      inTime(flags.timeout, () =>
        MulticyclicCode.fromGeneratorMatrix(ring, parseMatrix(ring.field, text, options)),
      ),
    );
    if (spanned.dimension === 0) note(`${matrixFile} has no non-zero row`);
    return (flags.parityMatrix !== undefined) === Boolean(dual) ? spanned : spanned.dual();
  }
  if (flags.code !== undefined) {
    const stray = (["q", "modulus", "rho"] as const).find((key) => flags[key] !== undefined);
    if (stray) throw new InputError(`--${stray} does not go with --code, since the file gives it`);
    const file = await readFile(flags.code, parseCodeFile);
    return located(flags.code, () =>
      build(
        {
          ...file,
          systematic: systematic ?? file.systematic,
          dual: Boolean(dual) !== Boolean(file.dual),
        },
        flags,
      ),
    );
  }
  if (gen || zero || hyperbolic !== undefined) ringOf(flags);
  else if (!rm && !flags.product) fieldOf(flags);
  const product =
    flags.product &&
    (await Promise.all(flags.product.map((path) => readFile(path, parseCodeFile))));
  return build(
    {
      q,
      modulus: modulusOf(flags),
      rho,
      generators: gen,
      zeros: zero,
      rm,
      grm,
      bch,
      rs,
      qr,
      hyperbolic,
      product,
      systematic,
      dual,
    },
    flags,
  );
}

export function asIdeal(code: Code): MulticyclicCode {
  return code instanceof ReedMullerCode ? code.toMulticyclic() : code;
}
