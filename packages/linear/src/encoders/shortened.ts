/** The encoder of the words that vanish from position `length` on, without those positions. */

import type { Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { reframe } from "../structure/batches";
import { type BatchEncoder, type Encoder, matrixOf, rowsOf } from "../structure/encoder";
import { padded } from "../structure/words";
import { matrixEncoder } from "./from-matrix";
import { systematicEncoder } from "./systematic";

function byElimination(parent: Encoder, length: number): Encoder {
  return matrixEncoder({ field: parent.field, length }, () => {
    const G = matrixOf(parent, "generator", "shifts");
    const vanishing = G.selectColumns(range(parent.length).slice(length)).transpose().kernel();
    return vanishing.mul(G).selectColumns(range(length));
  });
}

function shortenedBatches(parent: Encoder, n: number, k: number): BatchEncoder | undefined {
  const { field, length: N, dimension: K, batches } = parent;
  const encodeAtEnd = batches?.encodeAtEnd;
  if (!batches || !encodeAtEnd || k === 0) return undefined;
  return {
    encode: (messages) => reframe(field, batches.encode(reframe(field, messages, k, K)), N, n),
    recover: (codewords) => reframe(field, batches.recover(reframe(field, codewords, n, N)), K, k),
    encodeAtEnd: (messages) => reframe(field, encodeAtEnd(reframe(field, messages, k, K)), N, n),
  };
}

/** If the dropped positions belong to the information set, the parent does all the work, with zeros there. */
export function shortenedEncoder(original: Encoder, length: number): Encoder {
  const { field, length: N, dimension: K } = original;
  const dimension = K - (N - length);
  const positions = original.informationSet();
  if (positions[dimension] !== length) return byElimination(original, length);
  const parent = original.isPolynomial ? original : systematicEncoder(original);
  function* checks(): Generator<Vector> {
    for (const row of rowsOf(parent, "parity", "shifts").rows()) yield row.slice(0, length);
  }
  return {
    field,
    length,
    dimension,
    isPolynomial: parent.isPolynomial,
    get batches() {
      return shortenedBatches(parent, length, dimension);
    },
    informationSet: () => positions.slice(0, dimension),
    encode: (message) => parent.encode(padded(message, K)).slice(0, length),
    recover: (word) => parent.recover(padded(word, N))?.slice(0, dimension),
    complete: (word) => parent.complete(padded(word, N)).slice(0, length),
    syndrome: (word) => parent.syndrome(padded(word, N)),
    rows: (kind, form) => (kind === "parity" && form === "shifts" ? checks() : undefined),
  };
}
