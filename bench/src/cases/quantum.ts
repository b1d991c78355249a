/** Quantum codes: distances, error rates and searches. */

import assert from "node:assert/strict";
import { searchBicycleCodes, simulate } from "@mc/experiment";
import { GF } from "@mc/field";
import type { DistanceBounds } from "@mc/linear";
import {
  type CssCode,
  type LogicalDistance,
  type QuantumDescription,
  quantumCodeFrom,
} from "@mc/quantum";
import { quotientRing } from "@mc/ring";
import published from "../../../reference/bicycle.json";
import ldpc from "../../../reference/ldpc.json";
import { type Case, work } from "../case";

const codeNamed = (name: string): CssCode =>
  quantumCodeFrom(published.find((entry) => entry.name === name)?.code as QuantumDescription);

/** Without `proved`, it stops at the first operator of weight d. */
function distance(name: string, d: number, seconds: number, proved = true): Case {
  return {
    name: `${proved ? "distance" : "operator"}-${name}`,
    layer: "quantum",
    target: { seconds },
    prepare: () =>
      work({
        run() {
          const signal = { aborted: false };
          const onProgress = ({ upper }: DistanceBounds): void => {
            signal.aborted = !proved && upper <= d;
          };
          return codeNamed(name).minimumDistance({ signal, onProgress }) as LogicalDistance;
        },
        check({ lower, witness }) {
          const code = codeNamed(name);
          assert(witness.weight === d && (!proved || lower === d));
          assert(code.syndrome("Z", witness).isZero() && !code.isStabilizer("X", witness));
          return undefined;
        },
      }),
  };
}

/** The figures of the ldpc library are the recorded ones, from another machine. */
function simulation({
  name,
  at,
  frames,
  frameErrors,
  framesPerSecond,
}: (typeof ldpc)[number]): Case {
  const [rate, amount] = [frameErrors / frames, Math.max(frames, 1e5)];
  return {
    name: `simulate-${name}-${at}`,
    layer: "quantum",
    unit: "frames",
    target: { rate: 5 * framesPerSecond },
    prepare: () =>
      work({
        amount,
        run: () => simulate(codeNamed(name), { channel: "bsc", at: [at], frames: amount })[0],
        check: (point) => void assert(point.frameErrorInterval[0] <= rate),
        note: (point) =>
          `rate ${point.frameErrorRate.toPrecision(2)}; ldpc ${rate.toPrecision(2)} at ${framesPerSecond.toLocaleString("en")}/s`,
      }),
  };
}

function search(rho: number[], d: number, seconds: number): Case {
  return {
    name: `search-bicycle-${rho.join("x")}`,
    layer: "quantum",
    target: { seconds },
    prepare: () =>
      work({
        run: () => searchBicycleCodes(quotientRing(GF(2), rho), { terms: [3, 3] }),
        check: (lines) =>
          void assert(
            lines.every(({ proved }) => proved) &&
              lines.some((line) => line.k === 12 && line.d === d),
          ),
      }),
  };
}

export const QUANTUM: Case[] = [
  distance("bb-144-12-12", 12, 0.005),
  distance("bb-288-12-18", 18, 0.1),
  distance("bb-360-12-24", 24, 40),
  distance("bb-756-16-34", 34, 60, false),
  ...ldpc.map(simulation),
  search([12, 6], 12, 2),
  search([12, 12], 18, 120),
];
