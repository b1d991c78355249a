/** Setting a code beside the table of best known codes. */
import type { BestKnown, DistanceBounds } from "@mc/linear";

/** Only a proved distance counts. */
function standingOf({ lower, upper }: DistanceBounds, best: BestKnown): string {
  if (lower >= best.lower) return lower > best.lower ? "passes" : "meets";
  return upper < best.lower ? "below" : "open";
}

/** The keys that a JSON result gains. */
export function bestKnownKeys(bounds: DistanceBounds, best?: BestKnown): object {
  if (!best) return {};
  const { lower, upper, date } = best;
  return { bestKnown: { lower, upper }, bestKnownDate: date, standing: standingOf(bounds, best) };
}

/** `meets`, `passes`, or nothing. */
export function markOf(bounds: DistanceBounds, best: BestKnown): string {
  return bounds.lower >= best.lower ? standingOf(bounds, best) : "";
}

export const creditOf = ({ source, date }: BestKnown): string => `${source} of ${date}`;

export const NO_RECORD = "better codes have been found since, so this need not be a record";
