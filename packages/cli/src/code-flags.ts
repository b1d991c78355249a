/** The flags that name a field, a ring or a code. They mirror the keys of a code file. */
import { type Field, GF, InputError } from "@mc/field";
import { type CodeDescription, MulticyclicCode, parseCodeFile, parseMatrix } from "@mc/multicyclic";
import { located } from "@mc/multicyclic/internal";
import { codeFrom, ReedMullerCode } from "@mc/reedmuller";
import { type QuotientRing, quotientRing } from "@mc/ring";
import type { Command } from "commander";
import { integer, listOf, repeated } from "./command";
import { readFile } from "./input";

export type Code = MulticyclicCode | ReedMullerCode;

export interface RingFlags {
  q?: number;
  modulus?: number[];
  rho?: number[];
}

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
}

const integers = listOf(integer);

export function withField(command: Command): Command {
  return command
    .option("--q <q>", "the size of the field", integer)
    .option(
      "--modulus <c0,c1,…>",
      "the field's modulus, constant term first (default: Conway's)",
      integers,
    );
}

export function withRing(command: Command): Command {
  return withField(command).option("--rho <ρ1,ρ2,…>", "the period of each variable", integers);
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
    .optionsGroup("Options:");
}

export function fieldOf({ q, modulus }: RingFlags): Field {
  if (q === undefined) throw new InputError("give the size of the field with --q");
  return GF(q, { modulus });
}

export function ringOf(flags: RingFlags): QuotientRing {
  const field = fieldOf(flags);
  if (!flags.rho) throw new InputError("give the periods with --rho, as in --rho 7,7");
  return quotientRing(field, flags.rho);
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

export async function codeOf(flags: CodeFlags): Promise<Code> {
  const given = SOURCES.filter((key) => flags[key] !== undefined);
  if (given.length === 0)
    throw new InputError(
      "name a code: --q and --rho with --gen or --zero, or --rm R,M, or --code FILE; see --help for more",
    );
  if (given.length > 1)
    throw new InputError(`name the code in one way only, got ${given.map(flagName).join(" and ")}`);
  const { q, modulus, rho, gen, zero, rm, grm, bch, rs, qr, hyperbolic, systematic, dual } = flags;
  const matrixFile = flags.generatorMatrix ?? flags.parityMatrix;
  if (matrixFile !== undefined) {
    const ring = ringOf(flags);
    const spanned = await readFile(matrixFile, (text) =>
      MulticyclicCode.fromGeneratorMatrix(ring, parseMatrix(ring.field, text)),
    );
    if (spanned.dimension === 0)
      console.error(`mcodes: note that ${matrixFile} has no non-zero row`);
    return (flags.parityMatrix !== undefined) === Boolean(dual) ? spanned : spanned.dual();
  }
  if (flags.code !== undefined) {
    const stray = (["q", "modulus", "rho"] as const).find((key) => flags[key] !== undefined);
    if (stray) throw new InputError(`--${stray} does not go with --code, since the file gives it`);
    const file = await readFile(flags.code, parseCodeFile);
    return located(flags.code, () =>
      codeFrom({
        ...file,
        systematic: systematic ?? file.systematic,
        dual: Boolean(dual) !== Boolean(file.dual),
      }),
    );
  }
  if (gen || zero || hyperbolic !== undefined) ringOf(flags);
  else if (!rm && !flags.product) fieldOf(flags);
  const product =
    flags.product &&
    (await Promise.all(flags.product.map((path) => readFile(path, parseCodeFile))));
  return codeFrom({
    q,
    modulus,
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
  });
}

export function asIdeal(code: Code): MulticyclicCode {
  return code instanceof ReedMullerCode ? code.toMulticyclic() : code;
}
