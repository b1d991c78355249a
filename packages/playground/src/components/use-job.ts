/** Running a job in the worker, and following its results as they come. */
import { useEffect, useRef, useState } from "preact/hooks";
import type { Jobs, Message, Problem } from "../worker";
import type { Report } from "../worker/fields";
import JobWorker from "../worker/index?worker&inline";

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Result<Name extends keyof Jobs> =
  Parameters<Jobs[Name]>[1] extends Report<infer R> ? R : never;

export interface JobStatus {
  readonly phase: "idle" | "running" | "cancelled";
  readonly activity?: string;
  readonly fraction?: number;
  readonly problem?: Problem;
  cancel(): void;
}

export interface Job<Name extends keyof Jobs> extends JobStatus {
  readonly result: Partial<Result<Name>>;
  /** Whether `result` is still that of an earlier input. It stays up meanwhile, so that the page does not jump. */
  readonly stale: boolean;
  start(input: Input<Name>): void;
}

const NO_WORKER =
  "The Web Worker that does the computing could not run. The playground needs Chrome 111, Firefox 115 or Safari 16.4, or later, on a site that allows workers from blob: URLs.";

const idle: Worker[] = [];

export function useJob<Name extends keyof Jobs>(name: Name): Job<Name> {
  const [state, setState] = useState<Omit<Job<Name>, "start" | "cancel">>({
    phase: "idle",
    result: {},
    stale: false,
  });
  const busy = useRef<Worker>();
  function halt(): void {
    if (busy.current) [busy.current.onmessage, busy.current.onerror] = [null, null];
    busy.current?.terminate();
    busy.current = undefined;
  }
  useEffect(() => halt, []);

  function fail(): void {
    halt();
    setState((old) => ({ ...old, phase: "idle", stale: true, problem: { message: NO_WORKER } }));
  }

  function start(input: Input<Name>): void {
    halt();
    let worker: Worker;
    try {
      worker = idle.pop() ?? new JobWorker();
    } catch {
      fail();
      return;
    }
    busy.current = worker;
    worker.onerror = fail;
    setState(({ result }) => ({ phase: "running", result, stale: true }));
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if ("done" in data) {
        busy.current = undefined;
        idle.push(worker);
        setState((old) => ({ ...old, phase: "idle", problem: data.problem }));
      } else {
        const { part, activity, fraction } = data;
        const empty = Object.keys(part).length === 0;
        setState((old) => ({
          phase: "running",
          activity,
          fraction,
          stale: old.stale && empty,
          result: old.stale && !empty ? part : { ...old.result, ...part },
        }));
      }
    };
    worker.postMessage({ name, input });
  }

  function cancel(): void {
    halt();
    setState((old) => ({ ...old, phase: "cancelled" }));
  }
  return { ...state, start, cancel };
}

/** A job that starts again whenever its input changes, after `delay` milliseconds without typing. */
export function useLiveJob<Name extends keyof Jobs>(
  name: Name,
  input: Input<Name>,
  delay = 0,
): Job<Name> {
  const job = useJob(name);
  const key = JSON.stringify(input, (_, value) => (ArrayBuffer.isView(value) ? null : value));
  useEffect(() => {
    const timer = setTimeout(() => job.start(input), delay);
    return () => clearTimeout(timer);
  }, [key]);
  return job;
}
