import { InputError } from "@mc/field";
import { groebnerBasis } from "@mc/groebner";
import { type MonomialOrder, type Polynomial, polynomialRing } from "@mc/ring";
import { MONOMIAL_ORDERS } from "@mc/ring/internal";
import type { Command } from "commander";
import { fieldOf, type RingFlags, withField } from "../code-flags";
import { choice, command, integer, jsonLine, listOf, printing } from "../command";

interface Flags extends RingFlags {
  vars: string[];
  order: MonomialOrder;
  reduce?: string;
  budget?: number;
  json?: boolean;
}

const termsOf = (f: Polynomial): unknown[] =>
  f.terms.map(({ coefficient, exponents }) => [coefficient, exponents]);

function* run(flags: Flags, system: string[]): Generator<string> {
  const stray = system.find((text) => /^--[a-z]/.test(text));
  if (stray) throw new InputError(`unknown option '${stray}'`);
  const ring = polynomialRing(fieldOf(flags), flags.vars, flags.order);
  const dividend = flags.reduce === undefined ? undefined : ring.parse(flags.reduce);
  const basis = groebnerBasis(ring, system, { budget: flags.budget });
  const remainder = dividend && basis.normalForm(dividend, { budget: flags.budget });
  if (flags.json)
    yield jsonLine({
      basis: basis.polynomials.map(termsOf),
      remainder: remainder && termsOf(remainder),
    });
  else {
    for (const f of basis.polynomials) yield `${f}\n`;
    if (remainder) yield `remainder: ${remainder}\n`;
  }
}

export function groebner(): Command {
  const base = command(
    "groebner",
    "print the reduced Groebner basis of some polynomials",
    'mcodes groebner --q 7 --vars x,y --order lex --reduce "x^3" "x^2 - y" "x*y - 1"',
  );
  return printing(
    withField(base)
      .argument("<polynomial...>", "the generators of the ideal")
      // A polynomial may start with a minus sign.
      .allowUnknownOption()
      .requiredOption("--vars <x,y,…>", "the variables, greatest first", listOf(String))
      .addOption(choice("--order <order>", "the monomial order", MONOMIAL_ORDERS, "grevlex"))
      .option("--reduce <polynomial>", "also print the remainder of this polynomial")
      .option("--budget <terms>", "give up after handling this many terms (default: 2^30)", integer)
      .option("--json", "print the terms as JSON"),
    run,
  );
}
