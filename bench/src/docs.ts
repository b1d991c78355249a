/** Rewrites the figures of `docs/performance.md`, and its scaling plots. */
import { readFileSync, writeFileSync } from "node:fs";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Case, Outcome, Report } from "./case";
import { CASES } from "./cases";
import { table } from "./table";

interface Point {
  readonly series: string;
  readonly length: number;
  readonly value: number;
}

const inDocs = (name: string): URL => new URL(`../../docs/${name}`, import.meta.url);

function scalingPlot(label: string, points: Point[]): string {
  const line = { x: "length", y: "value", z: "series" };
  const colour = (point: Point): string =>
    point.series.startsWith("M4RI")
      ? "#888"
      : point.series.includes("modular")
        ? "#d55e00"
        : "#0072b2";
  const sorted = points.toSorted((a, b) => a.length - b.length);
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 480,
    height: 340,
    marginTop: 36,
    marginLeft: 56,
    marginBottom: 44,
    marginRight: 110,
    x: {
      type: "log",
      label: "Length n",
      labelArrow: "none",
      ticks: [4096, 16384, 65536, 262144, 1048576],
      tickFormat: (n: number) => n.toLocaleString("en"),
      grid: true,
    },
    y: {
      type: "log",
      label,
      labelArrow: "none",
      nice: true,
      ticks: 5,
      tickFormat: (value: number) => (/^[0.]*[13]0*$/.test(`${value}`) ? `${value}` : ""),
      grid: true,
    },
    marks: [
      Plot.line(sorted, { ...line, stroke: colour }),
      Plot.dot(sorted, { ...line, fill: colour }),
      Plot.text(
        sorted,
        Plot.selectLast({ ...line, text: "series", fill: colour, textAnchor: "start", dx: 8 }),
      ),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute(
    "style",
    "font: 12px Helvetica, Arial, sans-serif; color: black; background: white",
  );
  return `${svg.outerHTML}\n`;
}

function series(
  outcomes: readonly Outcome[],
  prefix: string,
  measure: (outcome: Outcome) => number,
): Point[] {
  return outcomes
    .flatMap((outcome) =>
      outcome.scaling
        ? {
            series: `${prefix} ${outcome.scaling[0]}`,
            length: outcome.scaling[1],
            value: measure(outcome),
          }
        : [],
    )
    .filter((point) => point.value < Infinity);
}

const PAGE = inDocs("performance.md");
const BLOCKS = /<!-- bench: (.*?) -->.*?<!-- end -->/gs;

/** Those that a `<!-- bench: NAMES -->` … `<!-- end -->` block names, and those of the plots. */
export function shownCases(): Case[] {
  const names = Array.from(readFileSync(PAGE, "utf8").matchAll(BLOCKS), (match) =>
    match[1].split(" "),
  ).flat();
  const unknown = names.find((name) => !CASES.some((subject) => subject.name === name));
  if (unknown) throw new Error(`docs/performance.md names ${unknown}, which is no case`);
  return CASES.filter(({ name, scaling }) => scaling || names.includes(name));
}

/** The whole page comes from one report, and so from one machine. */
export function writeDocs({ machine, outcomes }: Report): void {
  const outcomeOf = (name: string): Outcome => {
    const outcome = outcomes.find((other) => other.name === name);
    if (!outcome) throw new Error(`the page needs ${name}, which was not run`);
    return { ...outcome, target: undefined };
  };
  for (const { name } of shownCases()) outcomeOf(name);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8")
      .replace(
        BLOCKS,
        (_, names: string) =>
          `<!-- bench: ${names} -->\n${table(names.split(" ").map(outcomeOf), [], false)}<!-- end -->`,
      )
      .replace(
        /<!-- machine -->.*?<!-- end -->/s,
        `<!-- machine -->\nMeasured on ${machine}.\n<!-- end -->`,
      ),
  );
  const dense = ({ peers }: Outcome): number =>
    Math.min(
      ...peers.map((peer) =>
        peer.name.startsWith("M4RI") && "seconds" in peer && peer.answer !== undefined
          ? peer.seconds
          : Infinity,
      ),
    );
  writeFileSync(
    inDocs("images/scaling-time.svg"),
    scalingPlot("Seconds", [
      ...series(outcomes, "mc", (outcome) => outcome.median),
      ...series(outcomes, "M4RI", dense),
    ]),
  );
  writeFileSync(
    inDocs("images/scaling-memory.svg"),
    scalingPlot(
      "Peak MB",
      series(outcomes, "mc", (outcome) => outcome.megabytes),
    ),
  );
}
