/** The same code, with the message standing in the word: symbol i at position i of the information set. */

import { lazy } from "@mc/field/internal/values";
import { reframe } from "../structure/batches";
import { type BatchEncoder, type Encoder, spread } from "../structure/encoder";

/** Batches go through the base only where the information set is the last k positions. */
function batchesAtTheEnd(base: Encoder, first: number | undefined): BatchEncoder | undefined {
  const { field, length: n, dimension: k } = base;
  const complete = base.batches?.complete;
  if (!complete || first !== n - k) return undefined;
  return {
    encode: (messages) => complete(reframe(field, messages, k, n, n - k)),
    recover: (codewords) => reframe(field, codewords, n, k, k - n),
    complete,
  };
}

export function systematicEncoder(base: Encoder): Encoder {
  const { field, length } = base;
  const positions = lazy(() => base.informationSet());
  const isAtTheEnd = (): boolean => positions()[0] === length - base.dimension;
  return {
    field,
    length,
    get dimension() {
      return base.dimension;
    },
    get batches() {
      return batchesAtTheEnd(base, positions()[0]);
    },
    informationSet: () => [...positions()],
    encode: (message) => base.complete(spread(message, positions(), length)),
    recover: (word) =>
      base.recover(word) && (isAtTheEnd() ? word.slice(positions()[0]) : word.select(positions())),
    complete: (word) => base.complete(word),
    syndrome: (word) => base.syndrome(word),
    rows: (kind, form) =>
      kind === "generator" && form === "shifts" ? undefined : base.rows?.(kind, form),
  };
}
