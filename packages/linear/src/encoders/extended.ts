/** The encoder of a code with one more symbol at the end, which makes the sum zero. */
import { Vector } from "@mc/field";
import { entriesOf, forEachNonzero } from "@mc/field/internal/packing";
import { type Encoder, type MatrixForm, type MatrixKind, rowsOf } from "../structure/encoder";

function sumOf(word: Vector): number {
  const { field } = word;
  let sum = 0;
  forEachNonzero(field, entriesOf(word), (_, value) => {
    sum = field.add(sum, value);
  });
  return sum;
}

export const withCheck = (word: Vector): Vector => word.concat([word.field.neg(sumOf(word))]);

export function extendedEncoder(parent: Encoder): Encoder {
  const { field, length: n } = parent;
  function* rows(kind: MatrixKind, form: MatrixForm): Generator<Vector> {
    for (const row of rowsOf(parent, kind, form).rows())
      yield kind === "generator" ? withCheck(row) : row.concat([0]);
    if (kind === "parity") yield Vector.from(field, new Uint8Array(n + 1).fill(1));
  }
  return {
    field,
    length: n + 1,
    get dimension() {
      return parent.dimension;
    },
    informationSet: () => parent.informationSet(),
    encode: (message) => withCheck(parent.encode(message)),
    recover: (word) => (sumOf(word) === 0 ? parent.recover(word.slice(0, n)) : undefined),
    complete: (word) => withCheck(parent.complete(word.slice(0, n))),
    syndrome: (word) => parent.syndrome(word.slice(0, n)).concat([sumOf(word)]),
    rows: (kind, form) => (kind === "parity" && form === "rref" ? undefined : rows(kind, form)),
  };
}
