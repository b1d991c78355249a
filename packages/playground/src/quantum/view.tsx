/** The quantum view: two polynomials, and the bicycle code that they define. */
import type { JSX } from "preact";
import { Curve } from "../components/curve";
import { Field } from "../components/field";
import { Headline, rangeOf } from "../components/headline";
import { Presets } from "../components/presets";
import { Snippet, shellWord } from "../components/snippet";
import { useJob, useLiveJob } from "../components/use-job";
import type { ViewProps } from "../url-state";
import type { QuantumResult } from "../worker/quantum";
import { Torus } from "./torus";

const PRESETS = {
  "72 qubits": { torus: "6, 6", a: "x^3 + y + y^2", b: "y^3 + x + x^2" },
  "144, the gross code": { torus: "12, 6", a: "x^3 + y + y^2", b: "y^3 + x + x^2" },
  "288 qubits": { torus: "12, 12", a: "x^3 + y^2 + y^7", b: "y^3 + x + x^2" },
  "360 qubits": { torus: "30, 6", a: "x^9 + y + y^2", b: "y^3 + x^25 + x^26" },
  "Twisted torus": { torus: "0, 12; 4, 2", a: "1 + x + x^-2 y", b: "1 + y + x y^-2" },
  "Toric code": { torus: "7, 7", a: "1 + x", b: "1 + y" },
};

function Rates({ state: { torus, a, b, errors }, update }: ViewProps): JSX.Element {
  const job = useJob("traceLogicalCurve");
  return (
    <Curve
      job={job}
      channels={{ bsc: "X errors", depolarizing: "Depolarizing noise" }}
      channel={errors}
      hint="Logical error rates with perfect syndromes, decoded by belief propagation with ordered statistics."
      onChannel={(chosen) => update({ errors: chosen })}
      onRun={() => job.start({ torus, a, b, errors })}
    />
  );
}

function factsOf(
  { n, k, weight, components }: QuantumResult["summary"],
  bounds: QuantumResult["bounds"],
): string {
  const merit = (d: number): number => Number(((k * d * d) / n).toPrecision(3));
  return [
    `Each check has weight ${weight}.`,
    bounds
      ? `kd²/n = ${rangeOf({ lower: merit(bounds.lower), upper: merit(bounds.upper) })}.`
      : "With no logical qubit, there is no distance.",
    bounds && bounds.lower < bounds.upper ? "The distance is proved to lie in this range." : "",
    components > 1 ? `It falls apart into ${components} parts.` : "",
  ].join(" ");
}

function commandFor({
  rho,
  lattice,
  bicycle = ["", ""],
}: QuantumResult["summary"]["description"]): string {
  const torus = lattice ? `--lattice ${shellWord(lattice.join("; "))}` : `--rho ${rho}`;
  return `mcodes distance ${torus} --bicycle ${shellWord(bicycle.join("; "))}`;
}

export function QuantumView(props: ViewProps): JSX.Element {
  const { torus, a, b } = props.state;
  const job = useLiveJob("describeQuantum", { torus, a, b }, 150);
  const { bounds, operator, torus: picture } = job.result;
  const summary = job.stale && job.phase !== "running" ? undefined : job.result.summary;
  const field = { ...props, problem: job.problem };
  return (
    <main>
      <section class="controls" aria-label="The code">
        <Presets presets={PRESETS} {...props} />
        <Field name="torus" label="Periods, or a lattice as 0, 12; 4, 2" {...field} />
        <Field name="a" label="Polynomial a" {...field} />
        <Field name="b" label="Polynomial b" {...field} />
      </section>
      <div class="results">
        <Headline
          job={job}
          parameters={
            summary && `[[${summary.n}, ${summary.k}${bounds ? `, ${rangeOf(bounds)}` : ""}]]`
          }
        >
          <p>{summary && factsOf(summary, bounds)}</p>
        </Headline>
        {summary && (
          <div class={job.stale ? "cards stale" : "cards"}>
            <section id="torus-card" class="wide">
              <h3>The torus</h3>
              {picture ? (
                <Torus torus={picture} operator={operator} />
              ) : (
                <p class="hint">Drawn for up to 2,048 qubits.</p>
              )}
            </section>
            {summary.k > 0 && <Rates key={`${torus}|${a}|${b}`} {...props} />}
            <section class="wide">
              <h3>Take it with you</h3>
              <Snippet id="command" name="command" text={commandFor(summary.description)} />
            </section>
          </div>
        )}
      </div>
    </main>
  );
}
