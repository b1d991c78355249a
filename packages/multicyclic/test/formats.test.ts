import { GF, LimitError, Matrix, McError } from "@mc/field";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomRows } from "../../field/test/plain";
import schema from "../code.schema.json";
import {
  drawStaircase,
  formatMatrix,
  multicyclicCodeFrom,
  parseCodeFile,
  parseMatrix,
  parseRatios,
  parseWord,
  writeMatrix,
} from "../src";

const M = Matrix.from(GF(9), [
  [1, 0, 3],
  [0, 7, 0],
]);

test.each([
  ["rows", "1 0 3\n0 7 0\n"],
  ["csv", "1,0,3\r\n0,7,0\r\n"],
  ["json", "[\n  [1,0,3],\n  [0,7,0]\n]\n"],
  ["alist", "3 2 9\n1 2\n1 1 1\n2 1\n1 1\n2 7\n1 3\n1 1 3 3\n2 7 0 0\n"],
  ["latex", "\\left(\\begin{array}{ccc}\n1 & 0 & a \\\\\n0 & 2a + 1 & 0\n\\end{array}\\right)\n"],
  ["gap", "F := GF(9);;\na := Z(9);;\nM := [\n  [1, 0, a],\n  [0, 2*a + 1, 0]\n] * One(F);;\n"],
  [
    "sage",
    'F = GF(9, "a", modulus=[2, 2, 1])\na = F.gen()\nM = matrix(F, 2, 3, [\n  [1, 0, a],\n  [0, 2*a + 1, 0]\n])\n',
  ],
  [
    "magma",
    "F<a> := ext<GF(3) | Polynomial(GF(3), [2, 2, 1])>;\nM := Matrix(F, 2, 3, [F |\n  1, 0, a,\n  0, 2*a + 1, 0\n]);\n",
  ],
])("writes %s", (format, text) => {
  expect(formatMatrix(M, format)).toBe(text);
});

test("writes Matrix Market, NumPy and pictures", () => {
  expect(formatMatrix(M, "mtx")).toMatch(
    /^%%MatrixMarket matrix coordinate integer general\n%.*\n2 3 3\n1 1 1\n1 3 3\n2 2 7\n$/,
  );
  const npy = Buffer.concat([...writeMatrix(Matrix.from(GF(257), [[256, 1]]), "npy")]);
  expect(npy.toString("latin1", 0, 128)).toMatch(
    /^\x93NUMPY..v.\{'descr': '<u2', 'fortran_order': False, 'shape': \(1, 2\), \} +\n$/s,
  );
  expect([...npy.subarray(128)]).toEqual([0, 1, 1, 0]);
  expect(formatMatrix(Matrix.identity(GF(2), 2), "svg")).toContain('d="M0 0h1v1h-1zM1 1h1v1h-1z"');
  expect(drawStaircase(multicyclicCodeFrom({ q: 3, rho: [2, 2], zeros: [[1, 1]] }))).toContain(
    'd="M0 0h2v1h-2zM0 1h1v1h-1z"',
  );
});

test("writing then reading is the identity", () => {
  const size = fc.integer({ min: 1, max: 6 });
  const formats = fc.constantFrom("rows", "csv", "json", "mtx", "alist");
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3, 4, 11, 65521),
      size,
      size,
      formats,
      fc.nat(),
      (q, rows, columns, format, seed) => {
        const matrix = Matrix.from(GF(q), randomRows(GF(q), rows, columns, seed));
        return parseMatrix(GF(q), formatMatrix(matrix, format)).equals(matrix);
      },
    ),
    { numRuns: 2000 },
  );
});

test.each([
  "\ufeff# a matrix\r\n\r\n1\t2\t0\r\n0\t1\t1  # last",
  "1; -1; 0;\r0; 1; 1;\r;;;\r",
  '"1","−1","0"\n"0","1","1"\n',
  "(1, 2, 0),\n(0, 1, 1)",
  "[1 2 0]\n[0 1 1]",
  "120\n011",
  "[[1, 2,\n 0],\n [0, 1, 1]];",
  "[ [ Z(3)^0, Z(3), 0*Z(3) ], [ 0*Z(3), Z(3)^0, Z(3)^0 ] ]",
  "1.000000000000000000e+00 2.0 0.0\n0 1 1",
  "%%MatrixMarket matrix array real general\n% by columns\n2 3\n1\n0\n-1\n1\n0\n1.0\n",
  "3 2 3\n2 2\n1 2 1\n2 2\n1 1\n1 2 2 1\n2 1\n1 1 2 2\n2 1 3 1\n",
])("reads %j", (text) => {
  expect(parseMatrix(GF(3), text).toArray()).toEqual([
    [1, 2, 0],
    [0, 1, 1],
  ]);
});

test.each([
  ["1 0\n\n1 3", /line 3: position 1: expected an element of GF\(3\)/],
  ["1 0\n1", /line 2: expected 2 symbols, got 1/],
  ["1,,0", /position 1: .* got nothing/],
  ["1 ?", /no erasures/],
  ["1,0\n#DIV/0!,1", /line 2: position 0/],
  ["[[1, 0], [1, 1]", /expected \], got the end/],
  ["%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 1\n", /end of the file/],
  ["%%MatrixMarket matrix coordinate integer general\n2 2 1\n0 1 1\n", /line 3: .*count from 1/],
  ["3 1\n1 1\n1 0 0\n1\n1\n0\n0\n2\n", /different matrices/],
])("refuses %j", (text, message) => {
  expect(() => parseMatrix(GF(3), text)).toThrow(message);
});

test("symmetric and oversized Matrix Market files", () => {
  expect(
    parseMatrix(GF(2), "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1").toArray(),
  ).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(() =>
    parseMatrix(GF(2), "%%MatrixMarket matrix coordinate pattern general\n9999999 9999999 0"),
  ).toThrow(LimitError);
});

test("words and ratios", () => {
  expect(parseWord(GF(4), "(a, a + 1, Z(2^2), ?)", 4)).toMatchObject({ erasures: [3] });
  expect(parseWord(GF(4), "(a, a + 1, Z(2^2), 1)", 4).word.toArray()).toEqual([2, 3, 2, 1]);
  expect(parseWord(GF(2), "01?0", 4).erasures).toEqual([2]);
  expect(parseWord(GF(13), "12", 1).word.toArray()).toEqual([12]);
  expect(() => parseWord(GF(9), "1 -1", 2)).toThrow(/position 1/);
  expect(() => parseWord(GF(2), "01 1", 2)).toThrow(/position 0/);
  expect([...parseRatios("[-1e-3; +Infinity; −∞; .5]", 4)]).toEqual([
    -0.001,
    Infinity,
    -Infinity,
    0.5,
  ]);
  expect(() => parseRatios("1 NaN", 2)).toThrow(/position 1/);
  expect([...parseRatios("1,5; -2,5", 2)]).toEqual([1.5, -2.5]);
  expect(() => parseRatios("1,5; 2,5", 4)).toThrow(/decimals with a point/);
});

test("code files as people save them", () => {
  const text =
    '\ufeff# Example 4.1\r\n{\t"q": 3; "rho": (2, 2), // the periods\r\n "zeros": [[−1, 1],], "name": "# 1",}';
  expect(parseCodeFile(text)).toEqual({ q: 3, rho: [2, 2], zeros: [[-1, 1]], name: "# 1" });
});

test.each([
  ['{"q": 2, "roh": [3]}', /did you mean "rho"/],
  ['{"q": 2, "rho": [3], "gens": ["x"]}', /did you mean "generators"/],
  ['{"Q": 2}', /did you mean "q"/],
  ['{"q": 2, "rho": [3], "zeroes": []}', /did you mean "zeros"/],
  ['{"__proto__": 1}', /unknown key/],
  ['{"q": 2, "q": 3}', /appears twice/],
  ['{"q": 2 "rho": [3]}', /expected a comma.*column 9/],
  ['{"version": 2, "anything": 1}', /version 2.*upgrade/],
  ['{"q": 2, "generators": ["x"]}', /also needs rho/],
  ['{"rm": [1, 3], "qr": 7}', /one way only/],
  ['{"rm": [1, 3], "rho": [2]}', /rho does not apply/],
  ['{"q": 2, "rho": [3], "zeros": [1]}', /zeros\[0\] must be a list/],
])("refuses the code file %s", (text, message) => {
  expect(() => parseCodeFile(text)).toThrow(message);
});

test("version 1 files keep their meaning, and match the schema", () => {
  const validate = new Ajv({
    strictRequired: false,
    strictTuples: false,
    strictTypes: false,
  }).compile(schema);
  const files = [
    [{ q: 3, rho: [2, 2], generators: ["1+y"] }, 2],
    [{ version: 1, q: 9, modulus: [1, 0, 1], rho: [4, 2], zeros: [[1, 1]], dual: true }, 1],
    [{ product: [{ q: 2, bch: [15, 5, 0] }, { q: 2, qr: 7 }, { rm: [1, 2] }] }, 72],
    [{ q: 8, rs: [7, 3] }, 3],
    [{ q: 3, grm: [1, 2] }, 3],
    [{ q: 8, rho: [7, 7], hyperbolic: 6 }, 39],
  ];
  for (const [file, k] of files) {
    const code = multicyclicCodeFrom(parseCodeFile(JSON.stringify(file)));
    expect([
      code.dimension,
      validate(file),
      validate(code.toJSON()),
      code.toJSON().version,
    ]).toEqual([k, true, true, 1]);
  }
  expect(
    [
      { q: 2, roh: [3] },
      { q: 2, zeros: [] },
      { rm: [1, 2], qr: 7, q: 2 },
    ].map((file) => validate(file)),
  ).toEqual([false, false, false]);
});

test("the schema and the library refuse the same combinations of keys", () => {
  const validate = new Ajv({
    strictRequired: false,
    strictTuples: false,
    strictTypes: false,
  }).compile(schema);
  const values = {
    q: [2, 3, 4],
    modulus: [[1, 1, 1]],
    rho: [[3], [], [0]],
    generators: [["1"]],
    zeros: [[[0]]],
    rm: [[1, 3]],
    grm: [[1, 2]],
    bch: [
      [5, 2],
      [0, 0],
    ],
    rs: [
      [1, 1],
      [1, 0],
    ],
    product: [[{ rm: [0, 1] }], []],
    systematic: [true],
    dual: [true],
  };
  const entries = Object.entries(values).flatMap(([key, list]) =>
    list.map((value) => [key, value]),
  );
  fc.assert(
    fc.property(fc.shuffledSubarray(entries, { maxLength: 4 }), (chosen) => {
      const file = Object.fromEntries(chosen);
      let problem = "";
      try {
        multicyclicCodeFrom(file);
      } catch (error) {
        problem = error.message;
      }
      // What takes arithmetic to see is beyond a schema.
      if (!/prime field|characteristic/.test(problem))
        expect(validate(file), problem).toBe(!problem);
    }),
    { numRuns: 8000 },
  );
});

test("any text gives a value or one of our errors", () => {
  const pieces = [
    ..."0123 ,;\n\r\t[]{}()\"'#%?-−:.a\\",
    "99999999999",
    "Z(3)",
    "%%MatrixMarket matrix array integer symmetric\n",
    "%%MatrixMarket matrix coordinate integer general\n",
    '"q"',
    '"rho"',
    '"product"',
    '"zeros"',
    "inf",
    "null",
  ];
  const readers = [
    parseCodeFile,
    (text) => parseMatrix(GF(3), text),
    (text) => parseWord(GF(4), text, 3),
    (text) => parseRatios(text, 3),
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { size: "medium" }),
      fc.constantFrom(...readers),
      (parts, read) => {
        try {
          return read(parts.join("")) !== undefined;
        } catch (error) {
          return error instanceof McError;
        }
      },
    ),
    { numRuns: 5000 },
  );
});
