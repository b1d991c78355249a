/** Plotting error rates one noise level after another. */
import { plotErrorRates } from "@mc/experiment";
import type { Report } from "./fields";

type Points = Parameters<typeof plotErrorRates>[0];

export async function traceLevels(
  title: string,
  levels: readonly number[],
  measure: (at: number, onProgress: (progress: { fraction: number }) => void) => Points,
  report: Report<{ plot: string }>,
): Promise<void> {
  let points: Points = [];
  for (const [i, at] of levels.entries()) {
    points = points.concat(
      measure(at, ({ fraction }) => report({}, "Simulating", (i + fraction) / levels.length)),
    );
    report(
      { plot: await plotErrorRates(points, { title }) },
      "Simulating",
      (i + 1) / levels.length,
    );
  }
}
