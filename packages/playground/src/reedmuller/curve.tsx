/** An error-rate curve that grows as it is simulated. */
import type { JSX } from "preact";
import { Picture } from "../components/picture";
import { Status } from "../components/status";
import { useJob } from "../components/use-job";
import type { ViewProps } from "../url-state";

export function Curve({ state: { r, m, channel }, update }: ViewProps): JSX.Element {
  const job = useJob("traceCurve");
  return (
    <section id="curve" class="wide">
      <h3>Error rates</h3>
      <div class="row">
        <select
          aria-label="Channel"
          value={channel === "bsc" ? "bsc" : "awgn"}
          onChange={(event) => update({ channel: event.currentTarget.value })}
        >
          <option value="awgn">Gaussian channel</option>
          <option value="bsc">Symmetric channel</option>
        </select>
        <button type="button" class="primary" onClick={() => job.start({ r, m, channel })}>
          Run
        </button>
        <Status job={job} />
      </div>
      {job.result.plot ? (
        <Picture svg={job.result.plot} alt="Frame error rates of the decoders" />
      ) : (
        <p class="hint">Compares the paper's decoder with soft decoders, on random codewords.</p>
      )}
    </section>
  );
}
