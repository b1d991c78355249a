/** The multicyclic view: a form, and everything about the code that it names. */
import type { JSX } from "preact";
import { CellGrid } from "../components/cell-grid";
import { Field } from "../components/field";
import { Presets } from "../components/presets";
import { Status } from "../components/status";
import { Tex } from "../components/tex";
import { useLiveJob } from "../components/use-job";
import type { ViewProps } from "../url-state";
import type { CodeResult } from "../worker/multicyclic";
import { Export } from "./export";
import { Results } from "./results";

const PRESETS = {
  "Example 4.1": { q: "3", rho: "2, 2", by: "generators", generators: "1 + y\ny + xy" },
  "Example 4.2": { q: "3", rho: "2, 2, 2", by: "zeros", zeros: "0,1,1" },
  Golay: { q: "2", rho: "23", by: "zeros", zeros: "1" },
  "Best 7 × 7": {
    q: "2",
    rho: "7, 7",
    by: "zeros",
    zeros: "0,0 0,1 1,0 1,2 1,3 1,5 1,6 3,0 3,3 3,4 3,6",
  },
  Bicycle: { q: "2", rho: "12, 6", by: "generators", generators: "x^3 + y + y^2\ny^3 + x + x^2" },
  "Trace 63 × 63": {
    q: "2",
    rho: "63, 63",
    by: "generators",
    generators: [1, 2, 4, 8, 16, 32].map((e) => `(xy + x^3 + y^5 + x^7 y^11)^${e}`).join(" + "),
  },
  "Repeated roots": {
    q: "2",
    rho: "32, 32",
    by: "generators",
    generators: "(1 + x + y + x^5 y^9)^11 (x^3 + y^7)^3\n(1 + x^3 y + y^2 + x^11)^9 (1 + xy)^5",
  },
};

function OrbitGrid({
  grid,
  update,
}: {
  grid: NonNullable<CodeResult["grid"]>;
  update: ViewProps["update"];
}): JSX.Element {
  const { cells, columns } = grid;
  const orbits = [...new Set(cells.map((cell) => cell.orbit))];
  function toggle(index: number): void {
    const zeros = new Set(cells.filter((cell) => cell.zero).map((cell) => cell.orbit));
    if (!zeros.delete(cells[index].orbit)) zeros.add(cells[index].orbit);
    update({ zeros: orbits.filter((orbit) => zeros.has(orbit)).join(" ") });
  }
  return (
    <>
      <p class="hint">
        Click an exponent to make its Galois orbit a zero. Equal numbers share an orbit.
      </p>
      <CellGrid
        label="Galois orbits"
        columns={columns}
        onToggle={toggle}
        cells={cells.map(({ label, orbit, zero }) => ({
          text: `${orbits.indexOf(orbit)}`,
          label: `(${label})`,
          on: zero,
        }))}
      />
    </>
  );
}

export function MulticyclicView(props: ViewProps): JSX.Element {
  const { state, update } = props;
  const { q, rho, by, generators, zeros } = state;
  const input = { q, rho, by, generators, zeros };
  const job = useLiveJob("describeCode", input, by === "zeros" ? 0 : 150);
  const { summary, bounds, grid, notes } = job.result;
  const field = { ...props, problem: job.problem };
  return (
    <main>
      <section class="controls" aria-label="The code">
        <Presets presets={PRESETS} {...props} />
        <div class="pair">
          <Field name="q" label="Field size q" {...field} />
          <Field name="rho" label="Periods ρ" {...field} />
        </div>
        <fieldset class="choices">
          <legend>Name the code by its</legend>
          {["generators", "zeros"].map((way) => (
            <button
              key={way}
              type="button"
              aria-pressed={(by === "zeros") === (way === "zeros")}
              onClick={() => update({ by: way })}
            >
              {way}
            </button>
          ))}
        </fieldset>
        {by === "zeros" ? (
          <Field name="zeros" label="Zeros, one for each orbit" {...field} />
        ) : (
          <Field name="generators" label="Generators, one a line" multiline {...field} />
        )}
        {!job.stale &&
          notes?.map((note) => (
            <p key={note} class="note" role="status">
              Note: {note}.
            </p>
          ))}
        {by === "zeros" && grid && !job.problem && <OrbitGrid grid={grid} update={update} />}
      </section>
      <div class="results">
        <section class="headline">
          {summary && bounds && !(job.stale && job.phase !== "running") ? (
            <div class={job.stale ? "stale" : undefined}>
              <h2 id="parameters">{`[${summary.n}, ${summary.k}, ${bounds.lower === bounds.upper ? bounds.lower : `${bounds.lower}..${bounds.upper}`}]`}</h2>
              <p>
                An ideal of <Tex>{summary.ring}</Tex>
                {bounds.lower < bounds.upper && ". The distance is proved to lie in this range"}.
              </p>
            </div>
          ) : (
            job.problem?.field && <p>Correct the marked field to see the code.</p>
          )}
          <Status job={job} />
        </section>
        {summary && !(job.stale && job.phase !== "running") && (
          <div class={job.stale ? "cards stale" : "cards"}>
            <Results result={job.result} />
            <Export input={input} description={summary.description} />
          </div>
        )}
      </div>
    </main>
  );
}
