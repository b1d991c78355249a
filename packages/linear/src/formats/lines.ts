/** The lines of a text file, and where in it an error lies. */
import { InputError } from "@mc/field";

/** A line without its comment, its byte-order mark and the spaces around it. Empty if it holds no data. */
export function dataOf(line: string): string {
  // A spreadsheet's #DIV/0! or #N/A is a bad entry, and must not hide its line as a comment would.
  const comment = line.search(/#(?![A-Z/0]{3,6}[!?]|N\/A)/);
  const data = (comment < 0 ? line : line.slice(0, comment)).trim();
  // A spreadsheet saves an empty row as separators alone.
  return /^(?:[\s,;"]*$|%|```)/.test(data) ? "" : data;
}

export interface Line {
  readonly number: number;
  readonly text: string;
}

export function* allLines(text: string): Generator<string> {
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  while (pattern.lastIndex < text.length) yield (pattern.exec(text) as RegExpExecArray)[1];
}

/** The lines that hold data. */
export function* linesOf(text: string): Generator<Line> {
  let number = 0;
  for (const line of allLines(text)) {
    number++;
    const data = dataOf(line);
    if (data !== "") yield { number, text: data };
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
