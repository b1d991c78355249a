/** Reading files and stdin, in whichever Unicode encoding and with whichever line ends. */
import { createReadStream } from "node:fs";
import { InputError } from "@mc/field";
import { requireInputSize } from "@mc/field/internal";
import { dataOf, located } from "@mc/multicyclic/internal";
import { explain } from "./file-errors";
import { FLUSH } from "./output";

const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

/** Our files start with an ASCII character, so a zero byte marks UTF-16 as surely as a byte-order mark does. */
function encodingOf(head: Buffer, path: string): string {
  const start = head.toString("hex", 0, 4);
  if (/^(0000|....0000)/.test(start))
    throw new InputError(`${nameOf(path)} is UTF-32 or binary; save it as UTF-8`);
  if (/^(504b0304|1f8b|934e554d)/.test(start))
    throw new InputError(`${nameOf(path)} is compressed or binary; save it as text or CSV`);
  return /^(fffe|..00)/.test(start) ? "utf-16le" : /^(feff|00)/.test(start) ? "utf-16be" : "utf-8";
}

async function* textOf(path: string): AsyncGenerator<string> {
  if (path === "-" && process.stdin.readableEnded)
    throw new InputError("stdin has been used up for the code; give the words in a file");
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head = Buffer.alloc(0);
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      if (decoder) yield decoder.decode(chunk, { stream: true });
      else {
        head = Buffer.concat([head, chunk]);
        if (head.length < 2) continue;
        decoder = new TextDecoder(encodingOf(head, path));
        yield decoder.decode(head, { stream: true });
      }
    }
  } catch (error) {
    throw explain(`read ${nameOf(path)}`, error);
  }
  yield decoder ? decoder.decode() : head.toString();
}

/** Parses a whole file, and names it in any complaint. `-` is stdin. */
export async function readFile<T>(path: string, parse: (text: string) => T): Promise<T> {
  let text = "";
  for await (const piece of textOf(path)) {
    text += piece;
    requireInputSize(nameOf(path), text.length);
  }
  return located(nameOf(path), () => parse(text));
}

/** The output of `handle` for each line that holds data, in constant memory. It is flushed whenever input may pause. */
export async function* mapLines(
  path: string,
  handle: (line: string) => string | Uint8Array,
): AsyncGenerator<string | Uint8Array> {
  let [number, unfinished, afterReturn] = [0, "", false];
  function* take(line: string): Generator<string | Uint8Array> {
    number++;
    if (dataOf(line) !== "") yield located(`${nameOf(path)}, line ${number}`, () => handle(line));
  }
  for await (const piece of textOf(path)) {
    if (piece === "") continue;
    const lines = (afterReturn ? piece.replace(/^\n/, "") : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith("\r");
    lines[0] = unfinished + lines[0];
    requireInputSize(`line ${number + 1}`, lines[0].length);
    unfinished = lines.pop() as string;
    for (const line of lines) yield* take(line);
    yield FLUSH;
  }
  yield* take(unfinished);
}
