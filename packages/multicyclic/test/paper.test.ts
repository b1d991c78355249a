/** The worked examples of "Finding a generator matrix of a multidimensional cyclic code", with the errata. */
import { GF, InputError, Matrix } from "@mc/field";
import { quotientRing } from "@mc/ring";
import { describe, expect, test } from "vitest";
import { MulticyclicCode } from "../src";
import { allCodewords } from "./support";

const texts = (ring, list) => list.map((f) => `${ring.from(f)}`).sort();

describe("Example 4.1", () => {
  const R = quotientRing(GF(3), [2, 2]);
  const I = MulticyclicCode.fromZeros(R, [[1, 1]]);

  test("Appendix A gives the 27 printed elements", () => {
    const printed = `0, -x-1, -x+y, x+1, x-y, -y-1, y+1, -x-y+1, x+y-1, -xy+1, xy-1, -xy-y, xy+y, -xy-x, xy+x, -xy+y-1, xy-y+1,
      -xy+x-1, xy-x+1, -xy+x+y, xy-x-y, -xy-x-y-1, -xy-x+y+1, -xy+x-y+1, xy-x+y-1, xy+x-y-1, xy+x+y+1`;
    expect(texts(R, allCodewords(I))).toEqual(texts(R, printed.split(",")));
    expect([...R.orbits()]).toEqual([[[0, 0]], [[0, 1]], [[1, 0]], [[1, 1]]]);
  });

  test("Appendix B: I₀ has 9 elements, and I₁ = ⟨x + 1⟩", () => {
    const [I0, I1] = I.coefficientIdeals();
    expect([3 ** I0.dimension, `${I0.idealBasis()}`, `${I1.idealBasis()}`]).toEqual([
      9,
      "1",
      "x + 1",
    ]);
    expect(I.idealBasis().map(String)).toEqual(["y + 1", "x*y + y"]);
  });

  test("B′ has 3 distinct elements and equals B", () => {
    const { spanningSet, spanningSetIsBasis, independentSet, blocks, completion, generatorMatrix } =
      I.derivation();
    expect(texts(R, spanningSet)).toEqual(texts(R, ["1 + y", "x + xy", "y + xy"]));
    expect(texts(R, independentSet)).toEqual(texts(R, spanningSet));
    expect([spanningSetIsBasis, blocks.map((block) => block.degree), completion]).toEqual([
      true,
      [[0], [1]],
      [],
    ]);
    expect(generatorMatrix.toArray()).toEqual([
      [1, 1, 0, 0],
      [0, 0, 1, 1],
      [0, 1, 0, 1],
    ]);
    expect(I.generatorMatrix().equals(generatorMatrix)).toBe(true);
  });
});

describe("Example 4.2", () => {
  const R = quotientRing(GF(3), [2, 2, 2]);
  const J = MulticyclicCode.fromZeros(R, [[0, 1, 1]]);
  const idealBasis = ["1 + z + y + yz", "-z + y", "z + yz", "yz - xyz"];

  test("Appendix B: J₀ is everything, and J₁ = ⟨1 + y, y − xy⟩", () => {
    const [J0, J1] = J.coefficientIdeals();
    expect([3 ** J.dimension, 3 ** J0.dimension, 3 ** J1.dimension]).toEqual([2187, 81, 27]);
    expect(J1.equals(MulticyclicCode.fromGenerators(J1.ring, ["1 + y", "y - xy"]))).toBe(true);
    expect(J1.coefficientIdeals().map((ideal) => `${ideal.idealBasis()}`)).toEqual(["1", "x + 2"]);
  });

  test("from the printed ideal basis, B′ has 12 elements and B has 3", () => {
    const steps = J.derivation({ idealBasis, chosen: [idealBasis[0], idealBasis[3]] });
    const printed =
      "xyz-yz, yz+y+z+1, xyz+xy+xz+x, xy-xz, -xyz+x, xz-z, -yz+1, -xyz+yz, -xz+z, y-z".split(",");
    expect(texts(R, steps.spanningSet)).toEqual(texts(R, [...printed, "yz + z", "xyz + xz"]));
    expect(steps.spanningSetIsBasis).toBe(false);
    expect(steps.blocks.map((block) => block.degree)).toEqual([
      [0, 1],
      [1, 1],
    ]);
    expect(texts(R, steps.independentSet)).toEqual(texts(R, ["1+y+z+yz", "x+xy+xz+xyz", "yz-xyz"]));
    expect([steps.completion.length, steps.generatorMatrix.rank]).toEqual([4, 7]);
    expect(MulticyclicCode.fromGeneratorMatrix(R, steps.generatorMatrix).equals(J)).toBe(true);
  });

  test("the printed matrix has rank 6, and spans no ideal", () => {
    const rows = [
      "y - z",
      "z + yz",
      "1 - yz",
      "xyz - yz",
      "x + xz + xy + xyz",
      "1 + z + y + yz",
      "z - xz",
    ].map((f) => R.parse(f).toVector());
    expect(Matrix.from(R.field, rows).rank).toBe(6);
    expect(rows[0].add(rows[1].scale(2)).add(rows[2]).equals(rows[5])).toBe(true);
    expect(() => MulticyclicCode.fromGeneratorMatrix(R, rows)).toThrow(/span no ideal/);
  });

  test("a list that is no ideal basis is refused", () => {
    expect(() => J.derivation({ idealBasis: idealBasis.slice(2) })).toThrow(/B′ spans 3 of/);
    expect(() => J.derivation({ idealBasis: ["1"] })).toThrow(InputError);
    expect(() => J.derivation({ idealBasis, chosen: idealBasis })).toThrow(/only one element/);
  });
});
