/** The Reed-Muller view: a received word to edit, the paper's decoder on it, and two experiments. */
import type { JSX } from "preact";
import { type Cell, CellGrid } from "../components/cell-grid";
import { Curve } from "../components/curve";
import { Field } from "../components/field";
import { Headline } from "../components/headline";
import { Presets } from "../components/presets";
import { Tex } from "../components/tex";
import { useJob, useLiveJob } from "../components/use-job";
import type { ViewProps } from "../url-state";
import type { DecodingResult } from "../worker/reedmuller";
import { NoisyPicture } from "./noisy-picture";

/** The paper prints its words in descending order. */
const printed = (r: string, m: string, word: string): Record<string, string> => ({
  r,
  m,
  word: [...word].reverse().join(""),
  order: "descending",
});

const PRESETS = {
  "Example 2": printed("1", "3", "10000101"),
  "Example 3, v₀": printed("1", "4", "0110100110010110"),
  "Example 3, v₁": printed("1", "4", "0110110010000110"),
  "Example 3, v₂": printed("1", "4", "0010100110010110"),
  "Mariner 9": { r: "1", m: "5", word: "11101001100111101001011001001001" },
};

function Steps({
  result,
  grid,
}: {
  result: DecodingResult;
  grid: (bits: number[]) => JSX.Element;
}): JSX.Element {
  const { code, polynomial, remainder, found } = result;
  const small = remainder.weight <= code.t;
  return (
    <ol class="steps">
      <li>
        <span>Read the word as a polynomial.</span>
        <Tex>{`v = ${polynomial}`}</Tex>
      </li>
      <li id="remainder">
        <span>
          Divide by <Tex>{`G_{${code.level}}`}</Tex>. The remainder has weight {remainder.weight},{" "}
          {small ? "at most" : "more than"} t = {code.t}.
        </span>
        <Tex>{`\\operatorname{rem}(v) = ${remainder.latex}`}</Tex>
      </li>
      <li id="set">
        <span>
          {small
            ? "So the remainder is the error."
            : `So look for S: the errors of degree ${code.level} or more.`}
        </span>
        {found && (
          <Tex>{`S = ${found.S.length === 0 ? "\\varnothing" : `\\{${found.S.map((I) => `\\{${I}\\}`).join(",\\allowbreak ")}\\}`}`}</Tex>
        )}
        {found && <Tex>{`e = ${found.error}`}</Tex>}
      </li>
      <li id="verdict">
        {found ? (
          <>
            <span>
              {found.errors.length === 0
                ? "The word is a codeword."
                : `Corrected ${found.errors.length} error${found.errors.length > 1 ? "s" : ""}.`}
            </span>
            {grid(found.codeword)}
          </>
        ) : (
          <span class="failure">
            Decoding failed: there is no S, so no codeword lies within {code.t} of this word.
          </span>
        )}
      </li>
    </ol>
  );
}

function Rates({ state: { r, m, channel }, update }: ViewProps): JSX.Element {
  const job = useJob("traceCurve");
  return (
    <Curve
      job={job}
      channels={{ awgn: "Gaussian channel", bsc: "Symmetric channel" }}
      channel={channel}
      hint="Compares the paper's decoder with soft decoders, on random codewords."
      onChannel={(chosen) => update({ channel: chosen })}
      onRun={() => job.start({ r, m, channel })}
    />
  );
}

export function ReedMullerView(props: ViewProps): JSX.Element {
  const { state, update } = props;
  const { r, m, word, order } = state;
  const job = useLiveJob("decodeWord", { r, m, word });
  const result = job.result.code && !job.problem ? (job.result as DecodingResult) : undefined;
  const field = { ...props, problem: job.problem };

  function grid(
    label: string,
    bits: number[],
    marks: readonly number[] = [],
    flip?: (position: number) => void,
  ): JSX.Element {
    const positionAt = (i: number): number => (order === "descending" ? bits.length - 1 - i : i);
    const cells = bits.map((_, i): Cell => {
      const position = positionAt(i);
      return {
        text: `${bits[position]}`,
        label: `coefficient of ${result?.monomials[position]}`,
        on: bits[position] === 1,
        marked: marks.includes(position),
      };
    });
    return (
      <CellGrid
        label={label}
        columns={Math.min(bits.length, bits.length > 64 ? 16 : 8)}
        cells={cells}
        onToggle={flip && ((i) => flip(positionAt(i)))}
      />
    );
  }
  // Read from the state and not from the result, so that quick clicks are never lost.
  const bits = Array.from({ length: result?.code.n ?? 0 }, (_, i) => Number(word[i] === "1"));

  return (
    <main>
      <section class="controls" aria-label="The code and the word">
        <Presets presets={PRESETS} {...props} />
        <div class="pair">
          <Field name="r" label="Order r" {...field} />
          <Field name="m" label="Variables m" {...field} />
        </div>
        {result && (
          <>
            <h3>Received word</h3>
            <p class="hint">Click a bit to flip it.</p>
            {grid("Received word", bits, [], (position) =>
              update({ word: bits.with(position, 1 - bits[position]).join("") }),
            )}
            <label class="check">
              <input
                type="checkbox"
                checked={order === "descending"}
                onChange={(event) =>
                  update({ order: event.currentTarget.checked ? "descending" : "ascending" })
                }
              />
              Highest monomial first, as in the paper
            </label>
          </>
        )}
      </section>
      <div class="results">
        <Headline
          job={{ ...job, stale: false }}
          parameters={result && `[${result.code.n}, ${result.code.k}, ${2 ** result.code.level}]`}
        >
          <p>
            The power <Tex>{`\\mathcal{M}^{${result?.code.level}}`}</Tex> of the radical, which
            corrects t = {result?.code.t}.
          </p>
        </Headline>
        {result && (
          <div class="cards">
            <section class="wide">
              <h3>The paper's decoder</h3>
              <Steps
                result={result}
                grid={(codeword) => grid("Corrected word", codeword, result.found?.errors)}
              />
            </section>
            <NoisyPicture {...props} />
            <Rates key={`${r},${m}`} {...props} />
          </div>
        )}
      </div>
    </main>
  );
}
