import { createHash } from "node:crypto";
import { GF } from "@mc/field";
import { expect, test } from "vitest";
import { bestKnown } from "../src";

const entry = (q, length, dimension) => bestKnown({ field: GF(q), length, dimension });

test("a fifth of the packed table has the hash of the same entries in GUAVA's", async () => {
  const hash = createHash("sha256");
  for (const [q, longest] of [
    [2, 256],
    [3, 243],
    [4, 256],
  ]) {
    for (let n = 0; n < longest; n++) {
      for (let k = (3 * n) % 5; k <= n; k += 5) {
        const { lower, upper } = await entry(q, n + 1, k + 1);
        hash.update(`${lower} ${upper}\n`);
      }
    }
  }
  expect(hash.digest("hex")).toBe(
    "3c4b21d0dcfb9ceb655f2ca191a668d2e96932320bcc4093c630c73d7302182e",
  );
});

test("an entry has its date, and there is none outside the table", async () => {
  expect(await entry(2, 24, 12)).toMatchObject({ lower: 8, upper: 8, date: "2006-05-11" });
  for (const outside of [
    [2, 257, 3],
    [3, 244, 3],
    [5, 10, 3],
    [2, 10, 0],
  ])
    expect(await entry(...outside)).toBeUndefined();
  await expect(entry(2, 10, 11)).rejects.toThrow(/dimension must be/);
});
