/** The multicyclic view: a form, and everything about the code that it names. */
import type { JSX } from "preact";
import { CellGrid } from "../components/cell-grid";
import { Field } from "../components/field";
import { Headline, rangeOf } from "../components/headline";
import { Presets } from "../components/presets";
import { Tex } from "../components/tex";
import { useLiveJob } from "../components/use-job";
import type { ViewProps } from "../url-state";
import type { CodeResult } from "../worker/multicyclic";
import { Channel } from "./channel";
import { Export } from "./export";
import { Results } from "./results";

const EXAMPLES = {
  "Example 4.1": { q: "3", rho: "2, 2", by: "generators", generators: "1 + y\ny + xy" },
  "Example 4.2": { q: "3", rho: "2, 2, 2", by: "zeros", zeros: "0,1,1" },
  Golay: { q: "2", rho: "23", by: "zeros", zeros: "1" },
  "Best 7 × 7": {
    q: "2",
    rho: "7, 7",
    by: "zeros",
    zeros: "0,0 0,1 1,0 1,2 1,3 1,5 1,6 3,0 3,3 3,4 3,6",
  },
  Constacyclic: { q: "5", rho: "26", twist: "2", by: "zeros", zeros: "0" },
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

const PRESETS = Object.fromEntries(
  Object.entries(EXAMPLES).map(([name, preset]) => [name, { twist: "", ...preset }]),
);

/** Beyond this length, the symbols no longer fit on a page. */
const MOST_SYMBOLS = 256;

function Standing({
  best,
  lower,
}: {
  best: NonNullable<CodeResult["best"]>;
  lower: number;
}): JSX.Element {
  return (
    <p id="best" class="hint">
      The best d for this n and k is {rangeOf(best)} in {best.source} of {best.date}.{" "}
      {lower === best.lower && <strong>This code meets it.</strong>}
      {lower > best.lower && (
        <strong>This code passes its lower bound, though better ones have been found since.</strong>
      )}
    </p>
  );
}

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
  const { q, rho, twist, by, generators, zeros } = state;
  const input = { q, rho, twist, by, generators, zeros };
  const job = useLiveJob("describeCode", input, by === "zeros" ? 0 : 150);
  const { bounds, best, grid, notes } = job.result;
  const summary = job.stale && job.phase !== "running" ? undefined : job.result.summary;
  const field = { ...props, problem: job.problem };
  return (
    <main>
      <section class="controls" aria-label="The code">
        <Presets presets={PRESETS} {...props} />
        <div class="pair">
          <Field name="q" label="Field size q" {...field} />
          <Field name="rho" label="Periods ρ" {...field} />
        </div>
        <Field name="twist" label="Twist λ, one for each period, or empty" {...field} />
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
        <Headline
          job={job}
          parameters={summary && bounds && `[${summary.n}, ${summary.k}, ${rangeOf(bounds)}]`}
        >
          <p>
            An ideal of <Tex>{summary?.ring ?? ""}</Tex>
            {bounds &&
              bounds.lower < bounds.upper &&
              ". The distance is proved to lie in this range"}
            .
          </p>
          {best && bounds && <Standing best={best} lower={bounds.lower} />}
        </Headline>
        {summary && (
          <div class={job.stale ? "cards stale" : "cards"}>
            <Results result={job.result} />
            {!job.stale && summary.k > 0 && summary.n <= MOST_SYMBOLS && (
              <Channel
                key={JSON.stringify(summary.description)}
                input={input}
                rho={summary.description.rho ?? []}
                k={summary.k}
              />
            )}
            <Export input={input} description={summary.description} />
          </div>
        )}
      </div>
    </main>
  );
}
