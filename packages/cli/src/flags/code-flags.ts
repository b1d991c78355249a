/** The flags that name a code. They mirror the keys of a code file. */
import type { CodeDescription } from "@mc/multicyclic";
import type { Command } from "commander";
import { integer, repeated } from "./command";
import { INTEGER_ELEMENTS, integers, type RingFlags, withRing } from "./field-flags";

type Keys = Pick<
  CodeDescription,
  | "rm"
  | "grm"
  | "bch"
  | "bchDimension"
  | "rs"
  | "qr"
  | "hyperbolic"
  | "dual"
  | "hermitianDual"
  | "shorten"
  | "puncture"
  | "extend"
  | "systematic"
>;

export interface CodeFlags extends RingFlags, Keys {
  gen?: string[];
  row?: string[][];
  checkRow?: string[][];
  zero?: number[][];
  code?: string;
  bicycle?: string[];
  lattice?: number[][];
  checksX?: string;
  checksZ?: string;
  product?: string[];
  generatorMatrix?: string;
  parityMatrix?: string;
  header?: boolean;
  integerElements?: boolean;
  timeout?: number;
}

/** No polynomial holds a comma or a semicolon, so either parts them. */
const polynomials = (text: string): string[] => text.split(/[;,]/).map((part) => part.trim());

export function withCode(command: Command): Command {
  return withRing(command.optionsGroup("Naming the code:"))
    .option("--gen <polynomial>", "a generator, with --q and --rho; repeatable", repeated(String))
    .option(
      "--zero <h1,h2,…>",
      "an orbit of zeros, with --q and --rho; repeatable",
      repeated(integers),
    )
    .option(
      "--row <f; g; …>",
      "a generator of a submodule, with --q and --rho; repeatable",
      repeated(polynomials),
    )
    .option(
      "--check-row <f; g; …>",
      "a generator of its dual, likewise; repeatable",
      repeated(polynomials),
    )
    .option(
      "--hyperbolic <D>",
      "the hyperbolic code of designed distance D, with --q and --rho",
      integer,
    )
    .option(
      "--generator-matrix <file>",
      "the code that these rows span, with --q; with --rho, as an ideal",
    )
    .option("--parity-matrix <file>", "the code that these rows check, likewise")
    .option("--bch <n,δ[,b]>", "the BCH code with zeros from b (default 1), with --q", integers)
    .option("--bch-dimension <n,k>", "the narrow-sense BCH code of dimension k, with --q", integers)
    .option(
      "--rs <n,k[,b]>",
      "the Reed-Solomon code with zeros from b (default 1), with --q",
      integers,
    )
    .option("--qr <n>", "the quadratic-residue code, with --q", integer)
    .option("--grm <r,m>", "the generalized Reed-Muller code, with a prime --q", integers)
    .option("--rm <r,m>", "the binary Reed-Muller code", integers)
    .option(
      "--product <file>",
      "a code file for one factor of a product code; repeatable",
      repeated(String),
    )
    .option("--code <file>", "a code file")
    .option("--bicycle <a; b>", "the quantum bicycle code, with --rho or --lattice", polynomials)
    .option("--lattice <i,j; k,l>", "a twisted torus, on which these monomials are 1", (text) =>
      text.split(";").map(integers),
    )
    .option("--checks-x <file>", "the X checks of a CSS code, with --checks-z")
    .option("--checks-z <file>", "its Z checks")
    .optionsGroup("Changing the code, in this order:")
    .option("--dual", "take the dual")
    .option("--hermitian-dual", "take the Hermitian dual, where q is a square")
    .option(
      "--shorten <s>",
      "keep the words that vanish on the last s positions, and drop those",
      integer,
    )
    .option("--puncture <i,j,…>", "drop these positions", integers)
    .option("--extend", "add a symbol that makes the sum zero")
    .option("--systematic", "let the message stand in the codeword")
    .optionsGroup("Reading input:")
    .option("--header", "skip a first line that numbers the columns, as pandas writes it")
    .option(...INTEGER_ELEMENTS)
    .optionsGroup("Options:");
}
