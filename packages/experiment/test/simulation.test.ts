import { GF, InputError } from "@mc/field";
import { binomial, range } from "@mc/field/internal/integers";
import { runTasks } from "@mc/linear/internal/jobs";
import { bchCode, cyclicCode, reedSolomonCode } from "@mc/multicyclic";
import { linearCodeFrom, ReedMullerCode } from "@mc/reedmuller";
import { expect, test } from "vitest";
import { noisyChannel, plotErrorRates, simulate } from "../src";
import { wilson } from "../src/simulation/intervals";
import { Simulation } from "../src/simulation/simulation";

/** The Gaussian tail, by the midpoint rule. */
const Q = (x) =>
  range(20_000).reduce((sum, i) => sum + Math.exp(-((x + (i + 0.5) / 2000) ** 2) / 2), 0) /
  2000 /
  Math.sqrt(2 * Math.PI);
const moreThan = (t, n, p) =>
  range(n - t).reduce((sum, i) => sum + binomial(n, n - i) * p ** (n - i) * (1 - p) ** i, 0);

function expectRate(count, trials, rate) {
  expect(Math.abs(count - trials * rate)).toBeLessThan(4 * Math.sqrt(trials * rate * (1 - rate)));
}

test("the noise is Gaussian, out into the tails", () => {
  // At rate 1 and 0 dB, a ratio has mean 4 and variance 8.
  const code = new ReedMullerCode(22, 22);
  const { ratios } = noisyChannel(code, { channel: "awgn", at: 0 })(new Uint8Array(code.length));
  for (const x of [0, 0.1, 1, 2, 3, 3.6, 4]) {
    for (const sign of [1, -1]) {
      let beyond = 0;
      for (let i = 0; i < ratios.length; i++)
        if (sign * (ratios[i] - 4) > x * Math.sqrt(8)) beyond++;
      expectRate(beyond, ratios.length, Q(x));
    }
  }
});

test.each([
  ["uncoded, symmetric", new ReedMullerCode(3, 3), "bsc", 0.02, 1 - 0.98 ** 8],
  ["uncoded, Gaussian", new ReedMullerCode(0, 0), "awgn", 2, Q(Math.sqrt(2 * 10 ** 0.2))],
  ["repetition, Gaussian", new ReedMullerCode(0, 3), "awgn", 1, Q(Math.sqrt(2 * 10 ** 0.1))],
  ["cyclic repetition, Gaussian", bchCode(GF(2), 5, 5), "awgn", 1, Q(Math.sqrt(2 * 10 ** 0.1))],
  ["repetition, erasures", new ReedMullerCode(0, 2), "bec", 0.6, 0.6 ** 4],
  ["bounded distance, Reed-Muller", new ReedMullerCode(2, 6), "bsc", 0.08, moreThan(7, 64, 0.08)],
  ["bounded distance, BCH", bchCode(GF(2), 15, 5), "bsc", 0.1, moreThan(2, 15, 0.1)],
  ["bounded distance, q-ary", reedSolomonCode(GF(8), 7, 3), "bsc", 0.2, moreThan(2, 7, 0.2)],
  ["MDS, erasures", reedSolomonCode(GF(8), 7, 3), "bec", 0.5, moreThan(4, 7, 0.5)],
])("closed form: %s", (_, code, channel, at, rate) => {
  const [point] = simulate(code, { channel, at: [at], frames: 6001 });
  expect(point.frames).toBe(6001);
  expectRate(point.frameErrors, point.frames, rate);
});

test("bit errors, failures and the bound for maximum likelihood", () => {
  const [uncoded] = simulate(cyclicCode(GF(3), 10, "1"), {
    channel: "bsc",
    at: [0.1],
    frames: 3000,
  });
  expectRate(uncoded.bitErrors, 30_000, 0.1);
  expect(uncoded).toMatchObject({ failures: 0, mlLowerBound: null });
  const [hard, soft] = simulate(new ReedMullerCode(1, 5), {
    channel: "awgn",
    at: [1],
    decoders: ["groebner", "hadamard"],
  });
  expectRate(hard.frameErrors, 10_000, moreThan(7, 32, Q(Math.sqrt((2 * 6 * 10 ** 0.1) / 32))));
  expect(hard.failures).toBeGreaterThan(hard.wrongDecodings);
  const [viaWords] = simulate(bchCode(GF(2), 7, 3), {
    channel: "awgn",
    at: [1],
    order: 4,
    frames: 2000,
  });
  for (const point of [soft, viaWords])
    expect([point.mlLowerBound, point.failures]).toEqual([point.frameErrorRate, 0]);
});

test("Wilson's interval", () => {
  expect(wilson(0.1, 100).map((x) => x.toFixed(4))).toEqual(["0.0552", "0.1744"]);
  expect(wilson(0, 100).map((x) => x.toFixed(4))).toEqual(["0.0000", "0.0370"]);
});

test.each([{ frames: 7500 }, { errors: 300, frames: 9000 }])(
  "merged shards equal one run: %j",
  (stop) => {
    const settings = {
      channel: "awgn",
      at: [0, 2, 9],
      decoders: ["recursive", "groebner"],
      seed: 5,
      ...stop,
    };
    const job = new Simulation(new ReedMullerCode(2, 5), settings);
    const shards = range(4).map((index) => {
      const state = job.start();
      for (const _ of runTasks(job, state, { index, count: 4 }));
      return state;
    });
    expect(job.resultOf(job.merge(shards))).toEqual(simulate(new ReedMullerCode(2, 5), settings));
  },
);

test("a plot keeps its title as text", async () => {
  const points = simulate(new ReedMullerCode(1, 4), {
    channel: "awgn",
    at: [0, 2, 20],
    frames: 500,
  });
  const svg = await plotErrorRates(points, { title: '</text><script>&"\u0000' });
  expect(svg).toContain('&lt;/text&gt;&lt;script&gt;&amp;" <');
  expect(svg).not.toMatch(/<script|NaN|Infinity/);
});

test("bad settings", () => {
  expect(() => simulate(cyclicCode(GF(3), 4, "1"), { channel: "awgn", at: [1] })).toThrow(
    /GF\(2\^m\)/,
  );
  expect(() => simulate(new ReedMullerCode(1, 3), { channel: "bsc", at: [2] })).toThrow(InputError);
});

test("a user's own decoder meets the same noise, and is counted in the same way", () => {
  const code = linearCodeFrom({ q: 2, bch: [31, 7], shorten: 4 });
  const ours = code.decoder();
  const own = { name: "own", decode: (word, options) => ours.decode(word, options) };
  const never = { name: "never", decode: () => ({ status: "failed" }) };
  for (const channel of ["bsc", "bec", "awgn"]) {
    const [a, b, c] = simulate(code, {
      channel,
      at: [channel === "bec" ? 0.5 : 0.1],
      frames: 400,
      decoders: [ours, own, never],
    });
    expect([{ ...b, decoder: a.decoder }, a.frameErrors > 0, c.failures]).toEqual([a, true, 400]);
  }
  expect(() => simulate(code.extend(), { channel: "bsc", at: [0.1], decoders: [ours] })).toThrow(
    /another code/,
  );
});

test.each([16, 256, 512])("over GF(%i), the Gaussian channel sends each bit of a symbol", (q) => {
  const code = linearCodeFrom({ q, rs: [q - 1, q - 1], shorten: q - 9 });
  const [
    {
      bitErrorInterval: [low, high],
    },
  ] = simulate(code, { channel: "awgn", at: [4], frames: 4000, seed: 2 });
  // Uncoded BPSK at 4 dB: Q(√(2·10^0.4)).
  expect([low < 0.0125, 0.0125 < high, high - low < 0.004]).toEqual([true, true, true]);
});
