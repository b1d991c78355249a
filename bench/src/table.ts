/** Outcomes as a Markdown table, which also reads well in a terminal. */
import type { Outcome, PeerResult } from "./case";

type Timed = Extract<PeerResult, { seconds: number }>;

const digits = (value: number): string =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

function time(seconds: number): string {
  return seconds >= 1
    ? `${digits(seconds)} s`
    : seconds >= 1e-3
      ? `${digits(1e3 * seconds)} ms`
      : `${digits(1e6 * seconds)} µs`;
}

function rate(value: number, unit = ""): string {
  const [scale, prefix] = value >= 1e9 ? [1e9, "G"] : value >= 1e6 ? [1e6, "M"] : [1, ""];
  return `${digits(value / scale)}${prefix} ${unit}/s`;
}

/** The best method of each system, fastest first. One that was stopped counts with the time it was given, so no ratio is overstated. */
function bestOfEach({ peers }: Outcome): Timed[] {
  const timed = peers
    .filter((peer): peer is Timed => "seconds" in peer)
    .sort((a, b) => a.seconds - b.seconds);
  const system = ({ name }: Timed): string => name.split(" ")[0];
  return timed.filter((peer) => timed.find((other) => system(other) === system(peer)) === peer);
}

function targets(outcome: Outcome): string {
  const { target = {}, median, megabytes, unit } = outcome;
  const peer: Timed | undefined = bestOfEach(outcome)[0];
  const verdict = (goal: string, met: boolean | undefined): string =>
    `${goal} ${met === undefined ? "(no peer)" : met ? "✓" : "MISSED"}`;
  return [
    target.ratio &&
      verdict(`${digits(target.ratio)}×`, peer && peer.seconds / median >= target.ratio),
    target.seconds && verdict(time(target.seconds), median <= target.seconds),
    target.rate && verdict(rate(target.rate, unit), (outcome.rate ?? 0) >= target.rate),
    target.megabytes && verdict(`${target.megabytes} MB`, megabytes <= target.megabytes),
  ]
    .filter(Boolean)
    .join(", ");
}

function cells(outcome: Outcome, earlier?: Outcome): Record<string, string> {
  const peer: Timed | undefined = bestOfEach(outcome)[0];
  const over = ({ answer }: Timed): string => (answer === undefined ? "> " : "");
  return {
    Case: outcome.name,
    Median: `${time(outcome.median)} ±${Math.round(100 * outcome.spread)}%`,
    "First run": time(outcome.first),
    "Peak MB": outcome.layer === "cli" ? "" : `${Math.round(outcome.megabytes)}`,
    Rate: outcome.rate ? rate(outcome.rate, outcome.unit) : "",
    Peers: bestOfEach(outcome)
      .map((best) => `${best.name}: ${over(best)}${time(best.seconds)}`)
      .join("; "),
    Ratio: peer ? `${over(peer)}${digits(peer.seconds / outcome.median)}×` : "",
    Target: targets(outcome),
    "Speed against saved": earlier ? `${(earlier.median / outcome.median).toFixed(2)}×` : "",
    Note: outcome.note ?? "",
  };
}

/** Empty columns are left out. */
export function table(
  outcomes: readonly Outcome[],
  saved: readonly Outcome[] = [],
  aligned = true,
): string {
  const rows = outcomes.map((outcome) =>
    cells(
      outcome,
      saved.find(({ name }) => name === outcome.name),
    ),
  );
  const headers = Object.keys(rows[0]).filter((header) => rows.some((row) => row[header]));
  const widths = headers.map((header) =>
    aligned ? Math.max(header.length, ...rows.map((row) => row[header].length)) : 0,
  );
  const line = (texts: string[]): string =>
    `| ${texts.map((text, i) => text.padEnd(widths[i])).join(" | ")} |\n`;
  return (
    line(headers) +
    line(widths.map((width) => "-".repeat(width || 3))) +
    rows.map((row) => line(headers.map((header) => row[header]))).join("")
  );
}
