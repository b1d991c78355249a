import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, launch, MCODES, mcodes, output, read, write } from "./support";

const ENCODINGS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
};

test.each(Object.entries(ENCODINGS))("files in %s", (_, encode) => {
  write(
    "code.json",
    encode('# ρ = (2, 2)\r\n{"q": 3, "rho": [2, 2], "generators": ["1 + y", "y·(1 + x)"]}'),
  );
  write("words.txt", encode("1\t0\t0\r\n\r\n# next\r[0; −1; 0]"));
  write("matrix.csv", encode("1,1,0,0\r\n0,0,1,1\r\n0,-1,0,-1\r\n"));
  for (const code of ["--code code.json", "--q 3 --rho 2,2 --generator-matrix matrix.csv"]) {
    expect(output(`encode ${code} words.txt`)).toBe("1 1 0 0\n0 0 2 2\n");
  }
});

test("line numbers survive a CRLF that is split between two reads", () => {
  write("long.txt", `#${"x".repeat(2 ** 16 - 2)}\r\n01\r\n2\r\n`);
  expect(mcodes("encode --rm 1,1 long.txt")).toMatchObject({
    stdout: "0 1\n",
    stderr: expect.stringContaining("line 3"),
  });
});

test("an answer comes before the input ends", async () => {
  const { child, seen, ended } = launch("encode --rm 0,1");
  child.stdin.write("1\n");
  await expect.poll(() => seen.stdout, { timeout: 30_000 }).toBe("1 1\n");
  child.stdin.end();
  expect((await ended).status).toBe(0);
});

test("a stream far larger than the heap", () => {
  const line = `${"0 ".repeat(1023)}1\n`;
  const { status, stdout } = mcodes("decode --rm 2,10", line.repeat(25_000), [
    "--max-old-space-size=24",
  ]);
  expect([status, stdout.length]).toEqual([0, 25_000 * line.length]);
});

test("a closed pipe ends quietly", async () => {
  const { child, ended } = launch("matrix --rm 10,20");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test.runIf(existsSync("/dev/full"))("a full disk gives a message", () => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [MCODES, "matrix", "--rm", "1,3"], {
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
  });
  closeSync(full);
  expect([status, stderr]).toEqual([
    2,
    "mcodes: cannot write the output: no space left on device\n",
  ]);
});

test("--output changes its file only if all goes well", () => {
  const drafts = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));
  write("out.txt", "precious");
  expect(mcodes("encode --rm 0,1 -o out.txt", "1\n7\n").status).toBe(2);
  expect([read("out.txt"), drafts()]).toEqual(["precious", []]);
  write("out.txt", "1\n");
  output("encode --rm 0,1 out.txt -o out.txt");
  expect(read("out.txt")).toBe("1 1\n");
});
