/** The proofs of the distance, on ideals and on the codes that follow from them. */

import { GF } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { quotientRing } from "@mc/ring";
import { describe, expect, test } from "vitest";
import highRate from "#reference/high-rate.json";
import { transmit } from "../../linear/test/laws";
import { pick, random, testProofs, withDistances } from "../../linear/test/proofs";
import { MulticyclicCode, multicyclicCodeFrom } from "../src";
import { randomCode } from "./support";

function ideal(orders, shapes) {
  const ring = quotientRing(GF(pick(orders)), pick(shapes));
  const zeros = range(1 + random.below(5)).map(() => ring.exponentsAt(random.below(ring.length)));
  const drawn = ring.isSemisimple
    ? MulticyclicCode.fromZeros(ring, zeros)
    : randomCode(ring, random.word());
  return random.below(4) ? drawn : drawn.dual();
}

const small = () =>
  ideal(
    [2, 2, 3, 4],
    [[15], [17], [21], [26], [31], [3, 3], [3, 5], [7, 3], [6, 4], [4, 4], [3, 3, 2]],
  );
const medium = () =>
  ideal([7, 13, 16, 19, 25, 31, 37, 43, 61], [[8], [12], [18], [20], [21], [24], [3, 6], [4, 6]]);
const large = () => ideal([257, 4096, 65521, 2147483647], [[7], [9], [16], [18], [3, 6]]);

describe("ideals", () =>
  testProofs([
    ...withDistances(200, small),
    ...withDistances(300, medium),
    ...withDistances(50, large),
    ...highRate.map(({ code, d }) => ({ code: multicyclicCodeFrom(code), d })),
  ]));

describe("extended and punctured ideals", () =>
  testProofs(
    withDistances(200, () =>
      random.below(3) ? small().extend() : small().puncture([random.below(9)]),
    ),
  ));

test.each(highRate)("the distance and the decoder of $code", ({ code: description, d }) => {
  const code = multicyclicCodeFrom(description);
  const decoder = code.decoder();
  expect([decoder.designedDistance, code.minimumDistance().lower]).toEqual([d, d]);
  const { word, expected } = transmit(code, decoder.radius, 0, random);
  expect(decoder.decode(word)).toEqual(expected);
});
