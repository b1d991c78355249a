import { expect, test } from "vitest";
import { jsonLines, mcodes, output, write } from "./support";

const GROSS = ["--q", "2", "--rho", "12,6", "--bicycle", "x^3+y+y^2; y^3+x+x^2"];

test("a bicycle code goes out as matrices, and comes back as a CSS code", () => {
  for (const type of ["x", "z"])
    output(["matrix", ...GROSS, "--checks", type, "--format", "mtx", "-o", `${type}.mtx`]);
  output("save --checks-x x.mtx --checks-z z.mtx -o css.json");
  expect(output("info --code css.json")).toMatch(
    /^\[\[144, 12, 12\]\] CSS code\n.*weight 6\nkd²\/n {2}12\n/,
  );
  const decoded = mcodes(
    "decode --code css.json --checks z",
    `${"0".repeat(72)}\n1${"0".repeat(71)}\n`,
  );
  expect([decoded.status, decoded.stdout]).toEqual([1, `${"0 ".repeat(143)}0\nfailed\n`]);
  expect(decoded.stderr).toContain("iterations 20");
});

test("shards of a distance merge, and a simulation names its settings", () => {
  write(
    "288.json",
    JSON.stringify({
      lattice: [
        [12, 0],
        [12, 12],
      ],
      bicycle: ["x^3+y^2+y^7", "y^3+x+x^2"],
    }),
  );
  for (const i of [1, 2]) output(`distance --code 288.json --shard ${i}/2 --checkpoint ${i}.part`);
  expect(JSON.parse(output("merge 1.part 2.part --json"))).toMatchObject({
    lower: 18,
    upper: 18,
    type: "X",
  });
  const [point] = jsonLines(
    output(
      "simulate --code 288.json --channel depolarizing --at 0.01 --frames 500 --sweep 3 --json",
    ),
  );
  expect(point).toMatchObject({ frames: 500, frameErrors: 0, settings: { sweep: 3 } });
});

test("k = 0 has no distance, and a search lists each other k", () => {
  expect(JSON.parse(output("distance --rho 5 --bicycle 1;x --json")).lower).toBeNull();
  expect(jsonLines(output("search --q 2 --rho 3,3 --bicycle-terms 3,3 --json"))[0]).toMatchObject({
    k: 4,
    d: 4,
  });
  const refused = mcodes(["weights", ...GROSS]);
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringContaining("needs a classical code"),
  ]);
});
