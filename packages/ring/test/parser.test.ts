import { GF, LIMITS, LimitError, McError, ParseError } from "@mc/field";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomRows } from "../../field/test/plain";
import { polynomialRing, quotientRing } from "../src";

const R = quotientRing(GF(3), [7, 11]);

test.each([
  ["xy^2", "x*y^2"],
  ["x**3 + 2x", "x^3 + 2*x"],
  ["(x+1)(y+1)", "x*y + x + y + 1"],
  ["X Y", "x*y"],
  ["x1x2 + X2", "x*y + y"],
  ["x_1*x_2^2", "x*y^2"],
  ["x_{2}^{10}", "y^10"],
  ["x₁x₂¹⁰ − y²", "x*y^10 + 2*y^2"],
  ["2·x × y", "2*x*y"],
  ["Z(3)^0*x_1^2+Z(3)*x_2+0*Z(3)", "x^2 + 2*y"],
  ["x(1)^2*x(2);", "x^2*y"],
  ["xbar*ybar^2", "x*y^2"],
  ["$\\left(x+1\\right)\\cdot y$", "x*y + y"],
  ["x^-1 + y^(-2) + y⁻¹ + x^{-8}", "2*x^6 + y^10 + y^9"],
  ["x/y + 1/2", "x*y^10 + 2"],
  ["-x^2 - -y + 2*-1", "2*x^2 + y + 1"],
  ["\ufeff x\t+\r\n\u00a0y", "x + y"],
  [`x^${7n * 10n ** 40n + 3n} + ${3n * 10n ** 30n + 1n}`, "x^3 + 1"],
  ["x^9007199254740993", `x^${9007199254740993n % 7n}`],
  ["0^0 + (x - x)^5", "1"],
])("%s", (text, clean) => {
  expect(`${R.parse(text)}`).toBe(clean);
});

test("extension fields", () => {
  const S = quotientRing(GF(16), [3]);
  expect(`${S.parse("Z(2^2)x + Z(16)^4 + Z(2)^0")}`).toBe("(a^2 + a)*x + a");
  expect(`${S.parse("ax^2 + 3 + α^-1")}`).toBe("a*x^2 + a^3");
  expect(() => S.parse("Z(8)")).toThrow("Z(8) is not in GF(16)");
});

test("declared names win over variants", () => {
  const P = polynomialRing(GF(5), ["x0", "x1", "a", "ab"], "lex");
  expect(P.parse("x1 + 2ab + x_0a").terms.map((t) => t.exponents)).toEqual([
    [1, 0, 1, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 1],
  ]);
  expect(() => P.parse("x2")).toThrow(/unknown name x2/);
});

test.each([
  ["", 0, /expected a number/],
  ["x + * y", 4, /expected a number/],
  ["(x + 1", 6, /expected \)/],
  ["x + 1)", 5, /never opened/],
  ["x + z", 4, /the variables are x, y/],
  ["x + a", 4, /elements of GF\(3\) are integers/],
  ["x^y", 2, /integer exponent/],
  ["x^2^3", 3, /ambiguous/],
  ["x2y + 1", 0, /write x\^2 for the power/],
  ["x + y3", 4, /write y\^3/],
  ["1/2x", 3, /ambiguous/],
  ["x 2", 2, /expected an operator/],
  ["1.5x", 1, /unexpected character/],
  ["(x+1)^-1", 5, /single term/],
  ["1/0", 1, /zero has no inverse/],
  ["process.exit(1)", 0, /unknown name/],
])("%j is refused at %i", (text, position, message) => {
  expect(() => R.parse(text)).toThrow(message);
  expect(() => R.parse(text)).toThrow(expect.objectContaining({ position, name: ParseError.name }));
});

test("limits", () => {
  const nested = (depth) => `${"(".repeat(depth)}x${")".repeat(depth)}`;
  expect(`${R.parse(nested(LIMITS.nesting))}`).toBe("x");
  expect(() => R.parse(nested(1e6))).toThrow(LimitError);
  expect(`${R.parse(`${"-".repeat(1e5)}x`)}`).toBe("x");
  const P = polynomialRing(GF(32003), 3);
  expect(() => P.parse("x^99999999999")).toThrow(LimitError);
  expect(() => P.parse("(x+y+z+1)^30000")).toThrow(LimitError);
});

test("any text gives a value or one of our errors", () => {
  const pieces = [
    ..."xyzXa019+-*/^()[]{}_ ²⁻₁−·\\$;.\n😀",
    "**",
    "Z(2^2)",
    "Z(",
    "x_{",
    "99999999999999999999",
    "bar",
  ];
  const text = fc.oneof(
    fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );
  const rings = [quotientRing(GF(4), [3, 4]), polynomialRing(GF(4), 2)];
  fc.assert(
    fc.property(text, fc.constantFrom(...rings), (input, ring) => {
      let value;
      try {
        value = ring.parse(input);
      } catch (error) {
        return error instanceof McError;
      }
      return ring.parse(`${value}`).equals(value);
    }),
    { numRuns: 4000 },
  );
});

test("printing then parsing is the identity, in text and in LaTeX", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(2, 5, 9, 256),
      fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 5 }),
      fc.nat(),
      (q, rho, seed) => {
        const ring = quotientRing(GF(q), rho);
        const f = ring.from(randomRows(ring.field, 1, ring.length, seed)[0]);
        return ring.parse(`${f}`).equals(f) && ring.parse(f.toLatex()).equals(f);
      },
    ),
  );
});
