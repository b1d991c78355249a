import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, jsonLines, launch, mcodes, output, read, write } from "./support";

const saved = (name) => (existsSync(join(folder, name)) ? read(name) : undefined);

describe.each([
  ["distance", "distance --q 2 --qr 113 --json"],
  [
    "simulate",
    "simulate --rm 2,6 --channel awgn --at 1,3 --decoder recursive,list --errors 1000 --frames 25000 --seed 7 --json",
  ],
  ["weights", "weights --q 2 --qr 73 --extend --shorten 9 --json"],
  ["search", "search --q 2 --rho 15,15 --k 1..9 --json"],
])("%s", (name, command) => {
  let plain;
  const expected = () => {
    plain ??= output(`${command} --threads 1`);
    return plain;
  };

  test("merged shards equal one plain run", () => {
    for (const i of [1, 2, 3]) output(`${command} --shard ${i}/3 --checkpoint ${name}-${i}.json`);
    expect(output(`merge ${name}-3.json ${name}-1.json ${name}-2.json --json`)).toBe(expected());
  });

  test("a run that is killed and resumed equals one plain run", async () => {
    const resumable = `${command} --threads 2 --checkpoint ${name}.json`;
    const { child, ended } = launch(resumable);
    const current = () =>
      expect.poll(() => saved(`${name}.json`), { timeout: 60_000, interval: 5 });
    // The first checkpoint marks the start, and the next holds some work.
    await current().toBeDefined();
    const first = saved(`${name}.json`);
    await current().toSatisfy((text) => text !== first || JSON.parse(text).finished);
    child.kill("SIGKILL");
    await ended;
    expect(output(resumable)).toBe(expected());
    expect(output(resumable)).toBe(expected());
  });
});

test("a checkpoint of another job, or another file, is refused and left untouched", () => {
  const job = "simulate --rm 1,3 --channel bsc --at 0.1 --frames 100 --checkpoint";
  output(`${job} mine.json`);
  const checkpoint = read("mine.json");
  const attempts = [
    [checkpoint, "--seed 2", /another job/],
    [checkpoint, "--shard 1/2", /checkpoint of shard 1\/1/],
    [checkpoint.replace(/"version":\d+/, '"version":99'), "--json", /version 99/],
    [checkpoint.replace('"next":1', '"next":0'), "--json", /damaged/],
    [checkpoint.slice(0, 200), "--json", /cut short/],
    ["my thesis", "--json", /no checkpoint/],
  ];
  for (const [contents, flag, message] of attempts) {
    write("other.json", contents);
    expect(mcodes(`${job} other.json ${flag}`)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
    expect(read("other.json")).toBe(contents);
  }
});

test("merge names missing, repeated, foreign and unfinished parts", () => {
  const job = "simulate --rm 1,3 --channel bsc --at 0.1";
  for (const [file, flags] of Object.entries({ a: "1/4", b: "1/4", c: "2/4 --seed 9" }))
    output(`${job} --checkpoint ${file} --shard ${flags}`);
  output(`${job} --checkpoint d --shard 0/4 --timeout 0`);
  const { status, stderr } = mcodes("merge a b c d");
  expect(status).toBe(2);
  for (const problem of [
    "c is foreign",
    "shard 1/4 is repeated: a, b",
    "shard 4/4 in d is unfinished",
    "missing: shard 2/4, 3/4",
  ])
    expect(stderr).toContain(problem);
});

test("a timeout and Ctrl-C print proved bounds, and a shard claims no proof of its own", async () => {
  const { child, ended } = launch("distance --q 2 --qr 199 --json --checkpoint long.json");
  await expect
    .poll(() => JSON.parse(saved("long.json") ?? "{}").state?.stage, { timeout: 30_000 })
    .toBeGreaterThan(0);
  child.kill("SIGINT");
  for (const { status, stdout } of [
    await ended,
    mcodes("distance --q 2 --qr 199 --json --timeout 0.3"),
  ]) {
    const { lower, upper, witness } = JSON.parse(stdout);
    expect([status, lower < 31, upper >= 31, witness.filter(Boolean).length]).toEqual([
      0,
      true,
      true,
      upper,
    ]);
  }
  expect(JSON.parse(output("distance --q 2 --qr 71 --json --shard 1/2")).lower).toBe(9);
});

test("simulate prints CSV and plots, and search saves code files", () => {
  const job = "simulate --rm 1,4 --channel awgn --at -1,2 --frames 500";
  const [header, first] = output(`${job} --format csv`)
    .split("\r\n")
    .map((line) => line.split(","));
  const [point] = jsonLines(output(`${job} --json`));
  expect([point.at, first[header.indexOf("frameErrors")]]).toEqual([-1, `${point.frameErrors}`]);
  expect(output(`${job} --format svg --title <b>&`)).toContain(">&lt;b&gt;&amp;<");
  expect(output("search --q 2 --rho 3,3 --k 4 --save best")).toMatch(/4 +4 +proved best/);
  expect(output("distance --code best/k4.json")).toMatch(/^d = 4\n/);
});
