/** What the quantum view shows. */
import { simulate } from "@mc/experiment";
import { GF } from "@mc/field";
import type { DistanceBounds } from "@mc/linear";
import { type BicycleCode, bicycleCode, type QuantumDescription } from "@mc/quantum";
import { quotientRing } from "@mc/ring";
import type { State } from "../url-state";
import { traceLevels } from "./curves";
import { DISTANCE_SECONDS, inField, integers, type Report } from "./fields";

type CodeInput = Pick<State, "torus" | "a" | "b">;

export interface QuantumResult {
  summary: {
    n: number;
    k: number;
    weight: number;
    components: number;
    description: QuantumDescription;
  };
  /** Absent for k = 0. */
  bounds?: DistanceBounds;
  /** The qubits of each X check, or `null` if there are too many to draw. */
  torus: { sides: readonly number[]; checks: number[][] } | null;
  /** The qubits of the lightest logical X operator so far. */
  operator?: number[];
}

const MOST = { drawn: 2 ** 11, searched: 2 ** 12 };
const LEVELS = {
  bsc: [0.08, 0.07, 0.06, 0.05, 0.04, 0.03, 0.02],
  depolarizing: [0.12, 0.105, 0.09, 0.075, 0.06, 0.045, 0.03],
};

function readCode({ torus, a, b }: CodeInput): BicycleCode {
  const shape = inField("torus", () => {
    const given = torus.includes(";")
      ? { lattice: torus.split(";").map(integers) }
      : quotientRing(GF(2), integers(torus));
    bicycleCode(given, "0", "0");
    return given;
  });
  inField("a", () => bicycleCode(shape, a, "0"));
  return inField("b", () => bicycleCode(shape, a, b));
}

export function describeQuantum(input: CodeInput, report: Report<QuantumResult>): void {
  const code = readCode(input);
  const { length: n, dimension: k, components, sides } = code;
  const summary = {
    n,
    k,
    weight: code.checkWeights("X")[0],
    components,
    description: code.toJSON(),
  };
  const torus =
    n <= MOST.drawn
      ? { sides, checks: Array.from(code.checks("X").rows(), (row) => row.support()) }
      : null;
  report({ summary, torus, bounds: code.distanceBounds() }, "Searching for d");
  // The short search is there to have an operator to draw meanwhile.
  for (const timeout of k > 0 && n <= MOST.searched ? [0.3, DISTANCE_SECONDS] : []) {
    const onProgress = ({ fraction, ...bounds }: DistanceBounds & { fraction: number }): void => {
      const { lower, upper } = code.distanceBounds() as DistanceBounds;
      report(
        { bounds: { lower: Math.max(lower, bounds.lower), upper: Math.min(upper, bounds.upper) } },
        "Searching for d",
        fraction,
      );
    };
    const operator = code.minimumDistance({ timeout, onProgress })?.witness.support();
    report({ bounds: code.distanceBounds(), operator }, "Searching for d");
  }
}

export function traceLogicalCurve(
  input: CodeInput & Pick<State, "errors">,
  report: Report<{ plot: string }>,
): Promise<void> {
  const [code, channel] = [
    readCode(input),
    input.errors === "depolarizing" ? ("depolarizing" as const) : ("bsc" as const),
  ];
  const settings = Object.entries(code.decoder("Z").settings).map((entry) => entry.join(" "));
  return traceLevels(
    `[[${code.length}, ${code.dimension}]], with ${settings.join(", ")}`,
    LEVELS[channel],
    (at, onProgress) =>
      simulate(code, { channel, at: [at], frames: 100_000, errors: 200, onProgress }),
    report,
  );
}
