/** The page: a header, and one of the three views. */
import "katex/dist/katex.min.css";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/results.css";
import { type JSX, render } from "preact";
import { CopyButton } from "./components/copy-button";
import { MulticyclicView } from "./multicyclic/view";
import { QuantumView } from "./quantum/view";
import { ReedMullerView } from "./reedmuller/view";
import { useUrlState } from "./url-state";

const VIEWS = {
  multicyclic: {
    label: "Multicyclic",
    View: MulticyclicView,
    about:
      "An ideal with its basis and its generator matrix, as in Andriamifidisoa, Lalasoa and Rabeherimanana, “Finding a generator matrix of a multidimensional cyclic code”.",
  },
  reedmuller: {
    label: "Reed-Muller",
    View: ReedMullerView,
    about:
      "A received word decoded by polynomial division, as in Ramahazosoa, Andriatahiny and Randriamiarampanahy, “Decoding binary Reed-Muller codes via Groebner bases”.",
  },
  quantum: {
    label: "Quantum",
    View: QuantumView,
    about:
      "The quantum bicycle code of two polynomials and its proved distance, as in Bravyi and others, “High-threshold and low-overhead fault-tolerant quantum memory” (arXiv:2308.07915).",
  },
};

function App(): JSX.Element {
  const [state, update] = useUrlState();
  const view = Object.hasOwn(VIEWS, state.view)
    ? (state.view as keyof typeof VIEWS)
    : "multicyclic";
  const { View, about } = VIEWS[view];
  return (
    <>
      <header>
        <h1>
          mc <span>playground</span>
        </h1>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([key, { label }]) => (
            <button
              key={key}
              type="button"
              aria-pressed={key === view}
              onClick={() => update({ view: key })}
            >
              {label}
            </button>
          ))}
        </nav>
        <CopyButton label="Copy link" text={() => location.href} />
      </header>
      <p id="about">{about}</p>
      <View state={state} update={update} />
    </>
  );
}

render(<App />, document.getElementById("app") as HTMLElement);
