/** Reading one line of symbols or of log-likelihood ratios, as people type and save it. */
import { type Field, InputError, LIMITS, McError, type Vector } from "@mc/field";
import {
  adoptVector,
  buildVector,
  newEntries,
  requireField,
  requireInputSize,
  requireInteger,
  requireText,
  setEntry,
  show,
} from "@mc/field/internal";
import { polynomialRing } from "@mc/ring";

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** A line without its comment, its byte-order mark and the spaces around it. Empty if it holds no data. */
export function dataOf(line: string): string {
  // A spreadsheet's #DIV/0! or #N/A is a bad entry, and must not hide its line as a comment would.
  const comment = line.search(/#(?![A-Z/0]{3,6}[!?]|N\/A)/);
  const data = (comment < 0 ? line : line.slice(0, comment)).trim();
  // A spreadsheet saves an empty row as separators alone.
  return /^[\s,;]*$/.test(data) ? "" : data;
}

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines that hold data. */
export function* linesOf(text: string): Generator<Line> {
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  for (let number = 1; pattern.lastIndex < text.length; number++) {
    const data = dataOf((pattern.exec(text) as RegExpExecArray)[1]);
    if (data !== "" && data[0] !== "%") yield { number, text: data };
  }
}

/** Puts the place before the message of any `InputError`. */
export function located<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** Visits the entries of a line, one at a time so that a long line makes no array. Returns their number. */
function forEachEntry(line: string, visit: (entry: string, index: number) => void): number {
  requireInputSize("a line", line.length);
  let text = dataOf(line).replace(/[−–]/g, "-");
  let end = text.length;
  while (end > 0 && /[\s,;]/.test(text[end - 1])) end--;
  text = text.slice(0, end);
  if (["()", "[]", "{}"].includes(text[0] + text[end - 1])) text = text.slice(1, -1).trim();
  // An entry such as `a + 1` has spaces of its own.
  const pattern =
    /[aZ]/.test(text) && /[,;]/.test(text) ? /([^,;]*)(?:[,;]|$)/y : /([^\s,;]*)\s*[,;]?\s*/y;
  let count = 0;
  for (; pattern.lastIndex < text.length; count++) {
    const entry = (pattern.exec(text) as RegExpExecArray)[1].trim();
    visit(
      entry.length > 1 && /^(".*"|'.*')$/.test(entry) ? entry.slice(1, -1).trim() : entry,
      count,
    );
  }
  return count;
}

function badEntry(index: number, entry: string, expected: string): InputError {
  return new InputError(
    `position ${index}: expected ${expected}, got ${entry === "" ? "nothing" : show(entry)}`,
  );
}

/** An integer code, a negative integer over a prime field, or an expression such as `a + 1` or `Z(4)^2`. */
export function parseSymbol(field: Field, entry: string): number | undefined {
  if (NUMBER.test(entry)) {
    const value = Number(entry);
    // Over a small field, 01 is two symbols that have run together, and no number.
    if (!Number.isInteger(value) || (field.order <= 10 && /^0\d/.test(entry))) return undefined;
    if (value < 0)
      return field.degree === 1 && -value < field.order ? field.order + value : undefined;
    return value < field.order ? Math.abs(value) : undefined;
  }
  if (!/[aZ]/.test(entry)) return undefined;
  try {
    const f = polynomialRing(field, 1).parse(entry);
    return f.totalDegree > 0 ? undefined : (f.leadingTerm?.coefficient ?? 0);
  } catch (error) {
    if (error instanceof McError) return undefined;
    throw error;
  }
}

/** Visits the symbols of a line, also when they are digits with no separators. */
export function forEachSymbol(
  field: Field,
  line: string,
  visit: (entry: string, index: number) => void,
): number {
  const packed =
    field.order <= 10 ? dataOf(line).match(/^["'([]?([\d?]+)["')\]]?[,;]?$/)?.[1] : undefined;
  if (packed === undefined) return forEachEntry(line, visit);
  for (let i = 0; i < packed.length; i++) visit(packed[i], i);
  return packed.length;
}

/** The quick way through the usual line: single digits, with the same text between all of them. */
function parseDigits(field: Field, line: string, length: number): Vector | undefined {
  const [, opening, separator] = line.match(/^([([]?)\d(, |[, \t]?)/) ?? [];
  if (opening === undefined || field.order > 10) return undefined;
  const step = 1 + separator.length;
  const end = opening.length + length * step - separator.length;
  if (line.length < end || line.slice(end).trim() !== { "": "", "(": ")", "[": "]" }[opening])
    return undefined;
  const entries = newEntries(field, length);
  for (let i = 0, at = opening.length; i < length; i++, at += step) {
    const digit = line.charCodeAt(at) - 48;
    if (digit >>> 0 >= field.order) return undefined;
    for (let j = 1; j < step && i + 1 < length; j++)
      if (line.charCodeAt(at + j) !== separator.charCodeAt(j - 1)) return undefined;
    setEntry(field, entries, i, digit);
  }
  return adoptVector(field, length, entries);
}

function requireLine(line: string, length: number): void {
  requireText("line", line);
  requireInteger("length", length, 0, LIMITS.length);
}

function requireCount(count: number, length: number, what: string): void {
  if (count !== length) throw new InputError(`expected ${length} ${what}, got ${count}`);
}

/**
 * Reads `0 1 1 0`, `0,1,1,0`, `(0, 1, 1, 0)`, `[0;1;1;0]`, or `0110` when q ≤ 10. A `?` is an erasure, and reads as 0.
 * @example
 * import { GF } from "@mc/field";
 * import { parseWord } from "@mc/multicyclic";
 * const { word, erasures } = parseWord(GF(3), "(1, -1, ?)  # a comment", 3);
 * [word.toArray(), erasures]; // => [[1, 2, 0], [2]]
 */
export function parseWord(
  field: Field,
  line: string,
  length: number,
): { word: Vector; erasures: number[] } {
  requireField(field);
  requireLine(line, length);
  const erasures: number[] = [];
  const plain = parseDigits(field, line, length);
  if (plain) return { word: plain, erasures };
  const word = buildVector(field, length, (set) => {
    const read = (entry: string, i: number): void => {
      const value = entry === "?" ? 0 : parseSymbol(field, entry);
      if (value === undefined)
        throw badEntry(i, entry, `an element of ${field}, from 0 to ${field.order - 1}`);
      if (entry === "?") erasures.push(i);
      if (i < length) set(i, value);
    };
    requireCount(forEachSymbol(field, line, read), length, "symbols");
  });
  return { word, erasures };
}

/**
 * Reads log-likelihood ratios, with the separators of `parseWord`. `inf` and `-inf` are valid, and `?` is 0.
 * @example
 * import { parseRatios } from "@mc/multicyclic";
 * [...parseRatios("1.5, -inf, ?", 3)]; // => [1.5, -Infinity, 0]
 */
export function parseRatios(line: string, length: number): Float64Array {
  requireLine(line, length);
  if (/\d,\d/.test(dataOf(line)) && /\d(;|\s+)\s*[-+−]?\d/.test(dataOf(line))) {
    throw new InputError(
      "the commas here may be decimal ones; write decimals with a point, as in 1.5, and use one kind of separator",
    );
  }
  const ratios = new Float64Array(length);
  const count = forEachEntry(line, (entry, i) => {
    if (NUMBER.test(entry)) ratios[i] = Number(entry);
    else if (/^[-+]?(inf(inity)?|∞)$/i.test(entry))
      ratios[i] = entry[0] === "-" ? -Infinity : Infinity;
    else if (entry !== "?") throw badEntry(i, entry, "a log-likelihood ratio");
  });
  requireCount(count, length, "ratios");
  return ratios;
}
