import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import systems from "#reference/groebner.json";
import large from "#reference/large.json";
import standards from "#reference/standards.json";
import { jsonLines, mcodes, output, read, write } from "./support";

const EXAMPLE = "--q 3 --rho 2,2 --gen 1+y --gen y+x*y";

test("info, basis and matrix on Example 4.1", () => {
  expect(JSON.parse(output(`info ${EXAMPLE} --json`))).toMatchObject({
    n: 4,
    k: 3,
    lower: 2,
    upper: 2,
  });
  expect(output(`basis ${EXAMPLE}`)).toBe("y + 1\nx*y + y\n");
  expect(output("basis --q 3 --rho 2,2 --zero 1,1 --format rows")).toBe("1 1 0 0\n0 1 0 1\n");
  expect(output(`basis ${EXAMPLE} --groebner lex`)).toBe("y + 1\nx + 1\n");
  expect(output(`matrix ${EXAMPLE} --form rref`)).toBe("1 0 0 2\n0 1 0 1\n0 0 1 1\n");
  expect(output(`matrix ${EXAMPLE} --parity --form rref`)).toBe("1 2 2 1\n");
  expect(output("matrix --q 2 --rho 3,4 --gen 0")).toBe("");
  expect(output("orbits --q 2 --rho 7")).toBe("0\n1 2 4\n3 6 5\n");
  expect(JSON.parse(output(`weights ${EXAMPLE} --json`))).toEqual({
    weights: { 0: "1", 2: "12", 3: "8", 4: "6" },
  });
  expect(output("info --q 2 --qr 199")).toMatch(/^\[199, 100, 15\.\.\d+\]/);
  expect(JSON.parse(output("info --q 2 --rho 101 --zero 1 --json")).roots).toMatchObject({
    degree: 100,
    conway: false,
  });
});

test("--steps follows Example 4.2 from the printed ideal basis", () => {
  const given = ["1+z+y+yz", "-z+y", "z+yz", "yz-xyz"].map((f) => `--ideal-basis ${f}`).join(" ");
  const steps = output(
    `basis --q 3 --rho 2,2,2 --zero 0,1,1 --steps ${given} --choose 1+z+y+yz --choose yz-xyz`,
  );
  for (const line of ["I_1 = ⟨y + 1, x*y + 2*y⟩", "|B′| = 12 > 7", "a_1 = (1, 1)", "|B| = 3 < 7"])
    expect(steps).toContain(line);
});

test.each(large.filter(({ name }) => /-12[78]x/.test(name)))(
  "$name from a code file",
  ({ name, code, idealBasisSha256 }) => {
    write(name, JSON.stringify(code));
    expect(
      createHash("sha256")
        .update(output(`basis --code ${name} --format rows`))
        .digest("hex"),
    ).toBe(idealBasisSha256);
  },
);

test("groebner", () => {
  const { q, vars, order, system, polynomial, basis, remainder } = systems.findLast(
    (c) => c.q === 9,
  );
  const args = [
    "groebner",
    "--q",
    `${q}`,
    "--vars",
    `${vars}`,
    "--order",
    order,
    "--reduce",
    polynomial,
    "--json",
    ...system,
  ];
  expect(JSON.parse(output(args))).toEqual({ basis, remainder });
  expect(output("groebner --q 5 --vars x,y -x+y")).toBe("x + 4*y\n");
});

test("a code survives its code file and each matrix format", () => {
  const code = "--q 4 --rho 5,3 --zero 1,1";
  const expected = output(`matrix ${code}`);
  output(`save ${code} -o code.json`);
  expect([JSON.parse(read("code.json")).version, output("matrix --code code.json")]).toEqual([
    1,
    expected,
  ]);
  for (const format of ["mtx", "alist"]) {
    output(`matrix ${code} --parity --format ${format} -o checks.txt`);
    expect(output("matrix --q 4 --rho 5,3 --parity-matrix checks.txt")).toBe(expected);
  }
  expect(output("matrix --q 4 --rho 5,3 --generator-matrix -", expected)).toBe(expected);
  expect(output("info --product code.json --product code.json --dual")).toMatch(/^\[225, 56, /);
});

test("encode and decode agree, and lines stay aligned past a failure", () => {
  expect(output("encode --rm 1,3", "1011\n(0, 1, 0, 0)\n")).toBe(
    "1 1 0 0 0 0 1 1\n0 1 0 1 0 1 0 1\n",
  );
  const words = "11000010\n11000000\n0,1,?,?,0,?,0,1";
  expect(mcodes("decode --rm 1,3", words)).toEqual({
    status: 1,
    stdout: "1 1 0 0 0 0 1 1\nfailed\n0 1 0 1 0 1 0 1\n",
    stderr: "mcodes: 1 word could not be decoded; the groebner decoder has radius 1\n",
  });
  expect(jsonLines(mcodes("decode --rm 1,3 --json", words).stdout).slice(0, 2)).toEqual([
    { status: "ok", codeword: [1, 1, 0, 0, 0, 0, 1, 1], message: [1, 0, 1, 1], errors: [7] },
    { status: "failed" },
  ]);
  const codeword = output("encode --q 4 --bch 15,5", "1 2 3 0 1 2 3 0 1");
  expect(
    JSON.parse(output("decode --q 4 --bch 15,5 --json", `? ?${codeword.slice(3)}`)).message,
  ).toEqual([1, 2, 3, 0, 1, 2, 3, 0, 1]);
  expect(output("decode --q 2 --qr 23 --which")).toMatch(/^table: radius 3/);
});

test("Example 2 in the paper's order", () => {
  expect(
    JSON.parse(output("decode --rm 1,3 --descending --steps --json", "(1, 0, 0, 0, 0, 1, 0, 1)")),
  ).toMatchObject({
    codeword: [1, 0, 1, 0, 0, 1, 0, 1],
    errors: [2],
    remainder: [0, 0, 0, 1, 0, 0, 1, 1],
    S: [[1, 3]],
  });
  expect(output("decode --rm 1,3 --descending --steps", "10000101")).toContain(
    "rem(v) = x + z + 1, of weight 3 > t",
  );
});

test("soft input", () => {
  for (const code of ["--rm 0,2", "--q 2 --rho 4 --gen (1+x)^3"])
    expect(output(`decode ${code} --soft`, "0.1 0.2 -inf 3\n")).toBe("1 1 1 1\n");
});

test.each([
  ["info", "", /name a code/],
  ["info --q 6 --rho 3 --gen x", "", /q must be a prime power, got 6/],
  ["info --q 2 --rho 3,0 --gen x", "", /rho\[1\] must be a positive integer, got 0/],
  ["info --q 2 --rho 3,a --gen x", "", /--rho.*Expected a number/],
  ["info --q 2 --rho 3 --gen x+*1", "", /\n {2}x\+\*1\n {4}\^/],
  ["info --q 2 --rho 4 --zero 1", "", /2 divides rho\[0\]/],
  ["info --rm 1,3 --qr 7", "", /--qr and --rm/],
  ["info --code nowhere.json", "", /cannot read nowhere.json: no such file/],
  ["info --code .", "", /it is a folder/],
  ["info --code -", '{"q":2,"rho":[3],"generator":["x"]}', /stdin: .*did you mean "generators"/],
  ["info --rm 1,3 --jsno", "", /unknown option.*--json/],
  ["decode --rm 1,2", "0000\n\n0020\n", /line 3: position 2: expected an element of GF\(2\)/],
  ["decode --rm 1,2", "000", /line 1: expected 4 symbols, got 3/],
  ["decode --rm 1,2 --soft", "1 nan 1 1", /line 1: position 1/],
  ["decode --rm 1,2 --soft --decoder groebner", "", /no soft input/],
  ["info --q 2 --rho 7 --rho 3 --gen x", "", /--rho is given twice/],
  ["encode --code -", '{"rm":[1,3]}', /stdin has been used up/],
  ["search --q 2 --rho 7 --checkpoint f -o ./f", "", /different files/],
  ["info --rm 1,25", "", /limit/],
  ["info --q 2 --rho 4097,4096 --gen x", "", /limit/],
  ["basis --q 2 --rho 2,1000000 --gen x+1", "", /ideal basis would take .* MiB/],
  ["weights --q 2 --qr 103", "", /words of length 103.* --force/],
  ["matrix --rm 1,3 -o nowhere/G", "", /cannot write nowhere\/G/],
])("%s is refused", (args, input, message) => {
  const { status, stderr } = mcodes(args, input);
  expect(stderr).toMatch(message);
  expect([status, stderr.match(/^mcodes: /gm).length, /^\s+at /m.test(stderr)]).toEqual([
    2,
    1,
    false,
  ]);
});

test.each(standards)("$name, highest power first", ({ code, message, codeword }) => {
  write("standard.json", JSON.stringify(code));
  const digits = (text) => (code.q === 2 ? [...text] : text.split(" ")).map(Number);
  expect(output("encode --code standard.json --highest-first", message)).toBe(
    `${digits(codeword).join(" ")}\n`,
  );
  const damaged = digits(codeword).with(1, digits(codeword)[1] ^ 1);
  expect(
    jsonLines(output("decode --code standard.json --highest-first --json", damaged.join(" "))),
  ).toEqual([{ status: "ok", codeword: digits(codeword), message: digits(message), errors: [1] }]);
});

test("every command takes a code from a matrix", () => {
  write("H.txt", "1 0 1 1\n0 1 1 2\n1 1 2 0\n");
  const code = "--q 3 --parity-matrix H.txt --extend";
  output(`save ${code} -o saved.json`);
  expect(JSON.parse(output(`info ${code} --json`))).toMatchObject({ n: 5, k: 2, q: 3 });
  const commands = [
    "basis",
    "matrix --parity",
    "staircase",
    "distance",
    "weights",
    "simulate --channel bsc --at 0.1 --frames 50",
  ];
  for (const command of commands)
    expect(output(`${command} --code saved.json`)).toBe(output(`${command} ${code}`));
  expect(output("weights --code saved.json --puncture 4")).toBe("0 1\n3 8\n");
  expect(output(`decode ${code}`, output(`encode ${code}`, "1 2").replace(/^./, "?"))).toBe(
    output(`encode ${code}`, "1 2"),
  );
});

test("twists, rows and the table of best known codes", () => {
  const rows = ["--q", "3", "--rho", "4", "--twist", "2", "--check-row", "1; 1 + x^2 + x^3"];
  output(["save", ...rows, "-o", "rows.json"]);
  expect(JSON.parse(read("rows.json"))).toMatchObject({
    twist: [2],
    checkRows: [["1", "1 + x^2 + x^3"]],
  });
  expect(output("matrix --code rows.json --checks").split("\n")[1]).toBe("0 1 0 0 2 1 0 1");
  expect(output("basis --code rows.json --dual")).toBe("1; x^3 + x^2 + 1\n");
  expect(output("info --q 2 --bch 15,5")).toMatch(
    /d = 5 in Andries Brouwer's table of 2006-05-11, which this code meets/,
  );
  const [line] = jsonLines(
    output("search --q 3 --rho 6 --twist 2 --index 2 --k 6 --samples 500 --json"),
  );
  expect(line).toMatchObject({ d: 6, bestKnown: { lower: 6, upper: 6 }, standing: "meets" });
});
