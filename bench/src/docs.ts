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

/** Each `<!-- bench: LAYERS -->` … `<!-- end -->` block gets the table of those layers, if the report has all their cases. */
export function writeDocs({ machine, outcomes }: Report): void {
  const covers = (cases: readonly Case[]): boolean =>
    cases.every(({ name }) => outcomes.some((outcome) => outcome.name === name));
  const fill = (old: string, key: string): string => {
    const belongs = ({ layer }: Pick<Case, "layer">): boolean => key.split(" ").includes(layer);
    if (!covers(CASES.filter(belongs))) return old;
    return `<!-- bench: ${key} -->\n${table(outcomes.filter(belongs), [], false)}\nOn ${machine}.\n<!-- end -->`;
  };
  const page = inDocs("performance.md");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/<!-- bench: (.*?) -->.*?<!-- end -->/gs, fill),
  );
  if (!covers(CASES.filter(({ scaling }) => scaling))) return;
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
