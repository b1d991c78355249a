/** The lines that algebra systems print around a matrix, and what they say of its field. */
import { type Field, GF, InputError } from "@mc/field";
import { digitsOf } from "@mc/field/internal/integers";

const BANNERS = [
  // MATLAB's `G =`, `Array elements =`, `4×7 logical array`, and its `gf` arrays.
  /^[A-Za-z][\w ]{0,60}:?=$/,
  /^\d+ ?[x×] ?\d+ [\w ]{0,30}(?:matrix|array|table)\b/,
  /^(?:\w+ = )?GF\([\d^]+\) array\./,
  // Magma's and Sage's codes, and GAP's matrices over large primes.
  /^\[\d+, \d+(?:, \d+)?\] [\w "(),=-]*code\b/i,
  /^(?:Generator matrix|ZmodnZ matrix):$|^modulo \d+$/,
  // The field, in the source that we write.
  /^F(?:<a>)? :?= (?:GF\(|ext<)|^a :?= (?:F\.gen|Z\(|RootsOfUPol)/,
  // The size from pandas, Excel's separator, and the rules of Sage and Markdown.
  /^\[\d+ rows x \d+ columns\]$/,
  /^"?sep=.?"?$/,
  /^[[| :+]*--[-+|: \]]*$/,
];

export const isBanner = (line: string): boolean => BANNERS.some((pattern) => pattern.test(line));

/** Refuses text that names another field than the code's, in which its entries mean something else. */
export function requireNamedField(field: Field | undefined, text: string): void {
  if (!field) return;
  const [, base, exponent = 1] =
    text.match(/(?:\bGF\(|\*\s*Z\(|\border=|^modulo )(\d+)(?:(?:\^|\*\*)(\d+))?/) ?? [];
  const order = Number(base) ** Number(exponent);
  if (base && order !== field.order && order !== field.characteristic)
    throw new InputError(`the entries are in GF(${order}), and the code is over ${field}`);
  if (/^a :?= Z\(/.test(text) && field !== GF(field.order))
    throw new InputError("the entries are in a Conway root; leave out the code's modulus");
  const [, decimal, list] =
    text.match(
      /\((?=\d+ decimal\)|decimal )(?:decimal )?(\d+)|(?:modulus=|a root of |Polynomial\(GF\(\d+\), )\[([\d, ]+)\]/,
    ) ?? [];
  const modulus = decimal
    ? `${digitsOf(Number(decimal), 2, field.degree + 1)}`
    : list?.replaceAll(" ", "");
  if (modulus && field.degree > 1 && modulus !== `${field.modulus}`)
    throw new InputError(
      `the entries are in a field with the modulus ${modulus}; give the code that modulus`,
    );
}
