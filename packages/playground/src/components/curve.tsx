import type { JSX } from "preact";
import { Picture } from "./picture";
import { Status } from "./status";
import type { JobStatus } from "./use-job";

interface Props {
  readonly job: JobStatus & { readonly result: { readonly plot?: string } };
  /** The label of each channel. The first stands for any that is not listed. */
  readonly channels: Readonly<Record<string, string>>;
  readonly channel: string;
  readonly hint: string;
  onChannel(channel: string): void;
  onRun(): void;
}

/** An error-rate curve that grows as it is simulated. */
export function Curve({ job, channels, channel, hint, onChannel, onRun }: Props): JSX.Element {
  return (
    <section id="curve" class="wide">
      <h3>Error rates</h3>
      <div class="row">
        <select
          aria-label="Channel"
          value={Object.hasOwn(channels, channel) ? channel : Object.keys(channels)[0]}
          onChange={(event) => onChannel(event.currentTarget.value)}
        >
          {Object.entries(channels).map(([key, label]) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
        <button type="button" class="primary" onClick={onRun}>
          Run
        </button>
        <Status job={job} />
      </div>
      {job.result.plot ? (
        <Picture svg={job.result.plot} alt="Error rates against the noise" />
      ) : (
        <p class="hint">{hint}</p>
      )}
    </section>
  );
}
