import type { JSX } from "preact";
import type { JobStatus } from "./use-job";

/** A job's progress with a way to cancel it, or a problem that belongs to no field. */
export function Status({ job }: { job: JobStatus }): JSX.Element {
  return (
    <div class="status" data-phase={job.phase}>
      {job.phase === "running" && (
        <>
          <span>{job.activity ?? "Computing"}…</span>
          <progress
            key={job.fraction === undefined}
            aria-label="Progress"
            {...(job.fraction !== undefined && { value: job.fraction })}
          />
          <button type="button" onClick={job.cancel}>
            Cancel
          </button>
        </>
      )}
      {job.phase === "cancelled" && <span role="status">Cancelled.</span>}
      {job.problem && !job.problem.field && (
        <p class="error" role="alert">
          {job.problem.message}
        </p>
      )}
    </div>
  );
}
