/** The Web Worker. It runs one job at a time, and is cancelled by being terminated. */
import type { State } from "../url-state";
import { FieldError, type Report } from "./fields";
import { describeCode, exportMatrix, sendMessage } from "./multicyclic";
import { describeQuantum, traceLogicalCurve } from "./quantum";
import { decodeWord, sendPicture, traceCurve } from "./reedmuller";

const JOBS = {
  describeCode,
  exportMatrix,
  sendMessage,
  decodeWord,
  sendPicture,
  traceCurve,
  describeQuantum,
  traceLogicalCurve,
};

export type Jobs = typeof JOBS;

export interface Problem {
  readonly field?: keyof State;
  readonly message: string;
}

export type Message =
  { part: object; activity?: string; fraction?: number } | { done: true; problem?: Problem };

const MILLISECONDS_BETWEEN_REPORTS = 100;
const send = (message: Message): void => postMessage(message);

addEventListener(
  "message",
  async ({ data: { name, input } }: MessageEvent<{ name: keyof Jobs; input: never }>) => {
    let reportedAt = 0;
    const report: Report<object> = (part, activity, fraction) => {
      if (
        Object.keys(part).length === 0 &&
        performance.now() - reportedAt < MILLISECONDS_BETWEEN_REPORTS
      )
        return;
      reportedAt = performance.now();
      send({ part, activity, fraction });
    };
    try {
      await JOBS[name](input, report);
      send({ done: true });
    } catch (error) {
      send({
        done: true,
        problem: {
          field: error instanceof FieldError ? error.field : undefined,
          message: (error as Error).message,
        },
      });
    }
  },
);
