/** The cards that describe a multicyclic code. Each appears when its part of the result has come. */
import type { JSX } from "preact";
import { Picture } from "../components/picture";
import { Tex } from "../components/tex";
import type { CodeResult, Listing } from "../worker/multicyclic";
import { WeightChart } from "./weight-chart";

function Polynomials({ listing: { count, shown } }: { listing: Listing }): JSX.Element {
  return (
    <ul class="polynomials">
      {shown.map((latex) => (
        <li key={latex}>
          <Tex>{latex}</Tex>
        </li>
      ))}
      {count !== shown.length && <li class="hint">and {count - shown.length} more</li>}
      {count === 0 && <li class="hint">No elements.</li>}
    </ul>
  );
}

function Derivation({
  derivation,
  k,
}: {
  derivation: CodeResult["derivation"];
  k?: number;
}): JSX.Element {
  if (!derivation) return <p class="hint">Shown for lengths up to 256.</p>;
  const { spanning, independent, completion } = derivation;
  const parts = [
    [
      `B′ spans the code, with ${spanning.count} elements${spanning.count === k ? ": a basis" : ""}`,
      spanning,
    ],
    [
      `B is independent, with ${independent.count} elements${independent.count === k ? ": a basis" : ""}`,
      independent,
    ],
    ...(completion.count > 0
      ? [[`${completion.count} more from B′ complete B`, completion] as const]
      : []),
  ] as const;
  return (
    <>
      {parts.map(([title, listing]) => (
        <details key={title} open={listing.count <= 6}>
          <summary>{title}</summary>
          <Polynomials listing={listing} />
        </details>
      ))}
    </>
  );
}

function GeneratorMatrix({ matrix }: { matrix: CodeResult["matrix"] }): JSX.Element {
  if (typeof matrix === "string")
    return (
      <Picture svg={matrix} alt="The generator matrix, with filled cells for non-zero entries" />
    );
  if (matrix.length === 0) return <p class="hint">The zero code has no rows.</p>;
  return (
    <div class={matrix[0].length > 12 ? "scroll dense" : "scroll"}>
      <Tex>{`\\begin{pmatrix}${matrix.map((row) => row.join("&")).join("\\\\")}\\end{pmatrix}`}</Tex>
    </div>
  );
}

export function Results({ result }: { result: Partial<CodeResult> }): JSX.Element {
  const { summary, basis, staircase, derivation, matrix, weights } = result;
  return (
    <>
      {basis && (
        <section id="basis">
          <h3>Ideal basis</h3>
          <Polynomials listing={basis} />
        </section>
      )}
      {staircase && (
        <section id="staircase">
          <h3>Staircase</h3>
          <Picture svg={staircase} alt="The staircase of the ideal" />
          <p class="hint">
            Places run to the right, and the degree in the first variable upwards. The filled area
            is the dimension.
          </p>
        </section>
      )}
      {derivation !== undefined && (
        <section id="derivation">
          <h3>The paper's sets B′ and B</h3>
          <Derivation derivation={derivation} k={summary?.k} />
        </section>
      )}
      {matrix && (
        <section id="matrix">
          <h3>Generator matrix</h3>
          <GeneratorMatrix matrix={matrix} />
        </section>
      )}
      {weights !== undefined && (
        <section id="weights" class="wide">
          <h3>Weight distribution</h3>
          {weights ? (
            <WeightChart weights={weights} length={summary?.n ?? 0} />
          ) : (
            <p class="hint">The code and its dual both have too many words to count here.</p>
          )}
        </section>
      )}
    </>
  );
}
