/** Terms, and how a list of them is printed. */
import type { Field } from "@mc/field";
import type { Exponents } from "./orders";

export interface Term {
  readonly coefficient: number;
  readonly exponents: Exponents;
}

/** Text that our parser, Sage, Magma and Singular all read. */
export function formatTerms(
  field: Field,
  variables: readonly string[],
  terms: readonly Term[],
): string {
  const texts = terms.map(({ coefficient, exponents }) => {
    const scalar = field.format(coefficient);
    const powers = exponents.flatMap((e, i) =>
      e === 0 ? [] : e === 1 ? variables[i] : `${variables[i]}^${e}`,
    );
    if (powers.length === 0) return scalar;
    return (
      coefficient === 1 ? powers : [scalar.includes("+") ? `(${scalar})` : scalar, ...powers]
    ).join("*");
  });
  return texts.join(" + ") || "0";
}

/** Turns the output of `formatTerms` into LaTeX. */
export function toLatex(text: string): string {
  const name = (stem: string): string =>
    stem.length > 1 ? `\\mathit{${stem.replaceAll("_", "\\_")}}` : stem;
  return text
    .replace(/[A-Za-z]\w*/g, (word) => {
      const [, stem, index] = word.match(/^(.+?)_?(\d*)$/) as string[];
      return index ? `${name(stem)}_{${index}}` : name(stem);
    })
    .replace(/\^(\d+)/g, "^{$1}")
    .replaceAll("*", " ");
}
