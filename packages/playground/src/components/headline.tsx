import type { ComponentChildren, JSX } from "preact";
import { Status } from "./status";
import type { JobStatus } from "./use-job";

export const rangeOf = ({ lower, upper }: { lower: number; upper: number }): string =>
  lower === upper ? `${lower}` : `${lower}..${upper}`;

interface Props {
  readonly job: JobStatus & { readonly stale?: boolean };
  /** Absent while there is no code to show. */
  readonly parameters?: string;
  readonly children: ComponentChildren;
}

/** The parameters of a code with a few words on it, beside the progress of its job. */
export function Headline({ job, parameters, children }: Props): JSX.Element {
  return (
    <section class="headline">
      {parameters ? (
        <div class={job.stale ? "stale" : undefined}>
          <h2 id="parameters">{parameters}</h2>
          {children}
        </div>
      ) : (
        job.problem?.field && <p>Correct the marked field to see the code.</p>
      )}
      <Status job={job} />
    </section>
  );
}
