/** The page: a header, and one of the two views. */
import "katex/dist/katex.min.css";
import "./style.css";
import { type JSX, render } from "preact";
import { CopyButton } from "./components/copy-button";
import { MulticyclicView } from "./multicyclic/view";
import { ReedMullerView } from "./reedmuller/view";
import { useUrlState } from "./url-state";

const VIEWS = { multicyclic: "Multicyclic", reedmuller: "Reed-Muller" };

function App(): JSX.Element {
  const [state, update] = useUrlState();
  const view = state.view === "reedmuller" ? "reedmuller" : "multicyclic";
  return (
    <>
      <header>
        <h1>
          mc <span>playground</span>
        </h1>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([key, label]) => (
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
      {view === "multicyclic" ? (
        <MulticyclicView state={state} update={update} />
      ) : (
        <ReedMullerView state={state} update={update} />
      )}
    </>
  );
}

render(<App />, document.getElementById("app") as HTMLElement);
