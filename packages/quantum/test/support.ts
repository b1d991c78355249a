import { GF, Matrix } from "@mc/field";
import { expect } from "vitest";

const rankOf = (rows, n) => Matrix.from(GF(2), rows, n).rank;

/** The witness commutes with the other checks, and raises the rank of its own. */
export function expectLogical(code, { witness, type, upper }) {
  const [own, other] = (type === "X" ? ["X", "Z"] : ["Z", "X"]).map((side) => [
    ...code.checks(side).rows(),
  ]);
  expect([
    witness.weight,
    other.some((row) => row.dot(witness)),
    rankOf([...own, witness], code.length) - rankOf(own, code.length),
  ]).toEqual([upper, false, 1]);
}
