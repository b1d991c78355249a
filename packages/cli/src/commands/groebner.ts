import { InputError } from "@mc/field";
import { formatCount } from "@mc/field/internal/checks";
import { groebnerBasis } from "@mc/groebner";
import { type MonomialOrder, type Polynomial, polynomialRing } from "@mc/ring";
import { MONOMIAL_ORDERS } from "@mc/ring/internal/terms";
import { literalNote, withElements } from "@mc/ring/internal/text";
import type { Command } from "commander";
import { choice, command, integer, jsonLine, listOf, printing } from "../flags/command";
import { fieldOf, INTEGER_ELEMENTS, type RingFlags, withField } from "../flags/field-flags";
import { type PatienceFlags, patiently, withTimeout } from "../flags/patience";
import { note } from "../system/notes";

interface Flags extends RingFlags, PatienceFlags {
  vars: string[];
  order: MonomialOrder;
  reduce?: string;
  budget?: number;
  json?: boolean;
  integerElements?: boolean;
}

const termsOf = (f: Polynomial): unknown[] =>
  f.terms.map(({ coefficient, exponents }) => [coefficient, exponents]);

async function* run(flags: Flags, system: string[]): AsyncGenerator<string> {
  const stray = system.find((text) => /^--[a-z]/.test(text));
  if (stray) throw new InputError(`unknown option '${stray}'`);
  const ring = polynomialRing(fieldOf(flags), flags.vars, flags.order);
  const read = (text: string): Polynomial => {
    if (flags.integerElements) return ring.parse(withElements(ring, text));
    const message = literalNote(ring, text);
    if (message) note(`${message}, or give ${INTEGER_ELEMENTS[0]} to read all integers so`);
    return ring.parse(text);
  };
  const { basis, remainder } = await patiently(flags, (report) => {
    const onProgress = ({ terms }: { terms: number }): void =>
      report(0, `${formatCount(terms)} terms handled`);
    const options = { budget: flags.budget, onProgress };
    const dividend = flags.reduce === undefined ? undefined : read(flags.reduce);
    const basis = groebnerBasis(ring, system.map(read), options);
    return { basis, remainder: dividend && basis.normalForm(dividend, options) };
  });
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
    withTimeout(withField(base))
      .argument("<polynomial...>", "the generators of the ideal")
      // A polynomial may start with a minus sign.
      .allowUnknownOption()
      .requiredOption("--vars <x,y,…>", "the variables, greatest first", listOf(String))
      .addOption(choice("--order <order>", "the monomial order", MONOMIAL_ORDERS, "grevlex"))
      .option("--reduce <polynomial>", "also print the remainder of this polynomial")
      .option("--budget <terms>", "give up after handling this many terms (default: 2^30)", integer)
      .option(...INTEGER_ELEMENTS)
      .option("--json", "print the terms as JSON"),
    run,
  );
}
