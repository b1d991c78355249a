import { GF, InputError, Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { Random, randomVector } from "@mc/field/internal/random";
import { PartsSearch } from "@mc/linear/internal/distance";
import { runTasks } from "@mc/linear/internal/jobs";
import { STRUCTURE } from "@mc/linear/internal/structure";
import { quotientRing } from "@mc/ring";
import { expect, test } from "vitest";
import { bruteDistance } from "../../linear/test/brute-force";
import { expectDecoding, transmit } from "../../linear/test/laws";
import {
  bchCode,
  generalizedReedMullerCode,
  linearCodeFrom,
  MulticyclicCode,
  productCode,
} from "../src";

/** For each ring. `MC_CODES=300` gives the long run, of thousands. */
const COUNT = Number(process.env.MC_CODES ?? 12);
const RINGS = [
  [2, [14], true],
  [2, [24], true],
  [2, [6, 3], true],
  [3, [12], true],
  [3, [2, 9], true],
  [4, [12], true],
  [5, [10], true],
  [7, [14], true],
  [9, [6], true],
  [2, [4, 6], false],
  [2, [2, 2, 6], false],
  [2, [8, 4], false],
  [3, [3, 6], false],
  [4, [2, 6], false],
  [5, [5, 5], false],
];

/** Products of short zero divisors, redrawn until the brute force is quick. */
function draw(ring, random) {
  const { field, length } = ring;
  const monomial = () => ring.monomial(ring.exponentsAt(random.below(length)));
  const factor = () =>
    random.below(3) ? monomial().sub(monomial()) : ring.from(randomVector(field, length, random));
  for (;;) {
    const generator = () =>
      range(1 + random.below(3 * field.characteristic)).reduce((f) => f.mul(factor()), ring.one);
    const code = MulticyclicCode.fromGenerators(ring, range(1 + random.below(3)).map(generator));
    if (code.dimension > 0 && field.order ** code.dimension <= 2 ** 12) return code;
  }
}

const distanceOf = (code) => bruteDistance(code.field, code.generatorMatrix().toArray());

test.each(RINGS)(
  "the Jennings bound and its decoder over GF(%i), ρ = %j",
  (q, rho, isCyclic) => {
    const [ring, random] = [quotientRing(GF(q), rho), new Random(q * rho[0])];
    for (let run = 0; run < COUNT; run++) {
      const code = draw(ring, random);
      const [d, levels, name] = [distanceOf(code), code.jenningsFiltration(), JSON.stringify(code)];
      expect(
        levels.reduce((k, level) => k + level.code.dimension, 0),
        name,
      ).toBe(code.dimension);
      const bound = Math.min(...levels.map((level) => level.weight * distanceOf(level.code)));
      expect(isCyclic ? bound === d : bound <= d, name).toBe(true);
      const { lower, upper } = code.distanceBounds();
      expect(lower <= d && d <= upper, name).toBe(true);
      const known = code[STRUCTURE].known(true);
      expect(known.lower >= bound && known.lower <= d && code.contains(known.witness), name).toBe(
        true,
      );
      const found = code.minimumDistance();
      expect([found.lower, found.witness.weight, code.contains(found.witness)], name).toEqual([
        d,
        d,
        true,
      ]);
      const decoder = code.decoder("multistage");
      expect(decoder.designedDistance, name).toBe(bound);
      expectDecoding(decoder, random, 6);
    }
  },
  600_000,
);

test("the search of the parts proves d from nothing, with no random steps, also in shards", () => {
  const random = new Random(5);
  for (const [q, rho] of [
    [2, [30]],
    [2, [6, 5]],
    [3, [24]],
  ]) {
    for (let run = 0; run < COUNT; run++) {
      const code = draw(quotientRing(GF(q), rho), random);
      const d = distanceOf(code);
      const parts = code[STRUCTURE].parts().map((part) => {
        const { field, dimension, encode } = part.structure.encoder;
        const witness = encode(Vector.from(field, Array(dimension).fill(1)));
        return { ...part, structure: { ...part.structure, known: () => ({ lower: 1, witness }) } };
      });
      for (const count of [1, 2]) {
        const search = new PartsSearch(parts, false);
        const states = range(count).map((index) => {
          const state = search.start();
          for (const _ of runTasks(search, state, { index, count })) if (state.lower > d) break;
          return state;
        });
        const { lower, witness } = search.resultOf(search.merge(states));
        expect([lower, witness.weight, code.contains(witness)]).toEqual([d, d, true]);
      }
    }
  }
});

test("two BCH generators make a [510, 414, 17] code", () => {
  const [f, g] = [9, 17].map((d) => bchCode(GF(2), 255, d).generatorPolynomial());
  const code = MulticyclicCode.fromGenerators(quotientRing(GF(2), [510]), [f.mul(g)]);
  expect(`${code}`).toMatch(/^\[510, 414, 17/);
  expect(code.jenningsFiltration().map((level) => [level.weight, level.code.dimension])).toEqual([
    [1, 191],
    [2, 223],
  ]);
  expect([code.decoder().name, code.decoder().radius, code.minimumDistance().upper]).toEqual([
    "multistage",
    8,
    17,
  ]);
  expectDecoding(code.decoder(), new Random(1), 30);
  expectDecoding(code.shorten(10).decoder(), new Random(1), 5);
});

test.each([
  [3, 3, 5, 54],
  [2, 3, 9, 64],
  [7, 4, 3, 147],
  [31, 20, 1, 11],
])("Reed-Muller over GF(%i), order %i, %i variables", (q, r, m, d) => {
  const decoder = generalizedReedMullerCode(GF(q), r, m).decoder();
  expect([decoder.name, decoder.designedDistance]).toEqual(["multistage", d]);
  expectDecoding(decoder, new Random(d), 20);
});

test("a code too long for its exact levels is decoded in larger ones", () => {
  const code = linearCodeFrom({
    q: 2,
    rho: [256, 256],
    generators: ["(1+x)^224*(1+y)^224*(x+y)"],
  });
  const decoder = code.decoder("multistage");
  expect([code.distanceBounds().lower, decoder.designedDistance]).toEqual([128, 128]);
  const { word, expected } = transmit(code, 63, 0, new Random(1));
  expect(decoder.decode(word).errors).toEqual(expected.errors);
});

test.each([
  [
    [
      { q: 2, bch: [31, 7] },
      { q: 2, bch: [15, 5] },
    ],
    35,
  ],
  [
    [
      { q: 8, rs: [7, 4] },
      { q: 8, rs: [7, 2] },
      { q: 8, rs: [7, 6] },
    ],
    48,
  ],
  [
    [
      { q: 3, qr: 11 },
      { q: 3, grm: [1, 2] },
    ],
    30,
  ],
])("the product of %j decodes to half of %i", (product, d) => {
  const code = linearCodeFrom({ product });
  expect(code.decoder().designedDistance).toBe(d);
  const [decoder, random] = [code.decoder("product"), new Random(d)];
  expectDecoding(decoder, random, 20);
  // The worst errors lie within a lightest word.
  const { witness } = code.minimumDistance();
  for (let run = 0; run < 20; run++) {
    const kept = random.sample(d, decoder.radius).map((i) => witness.support()[i]);
    const word = witness.toArray().map((c, i) => (kept.includes(i) ? c : 0));
    expect(decoder.decode(word).codeword.isZero()).toBe(true);
  }
});

test("only a product has the product decoder", () => {
  const code = bchCode(GF(2), 15, 5);
  expect(() => code.decoder("product")).toThrow(InputError);
  expect(productCode([code]).decoder("product").radius).toBe(2);
});
