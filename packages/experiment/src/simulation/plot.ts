/** Error-rate curves as SVG, drawn by Observable Plot. It is loaded on first use. */

import { InputError } from "@mc/field";
import {
  badArgument,
  requireChoice,
  requireList,
  requireOptions,
  requireText,
} from "@mc/field/internal/checks";
import type { ChannelName } from "./channels";
import type { QuantumChannelName } from "./quantum";
import type { SimulationPoint } from "./simulation";

export interface PlotOptions {
  readonly title?: string;
  /** Default: `frame`. */
  readonly rate?: "frame" | "bit";
}

/** @inline */
type Point = SimulationPoint<ChannelName | QuantumChannelName>;

const AXES: Record<Point["channel"], string> = {
  depolarizing: "Depolarizing probability",
  awgn: "Eb/N0 (dB)",
  bsc: "Symbol error probability",
  bec: "Erasure probability",
};
/** Okabe and Ito's colours, which colour-blind readers can tell apart. The symbols serve in print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "star", "cross", "wye"] as const;
const BOUND = "ML lower bound";

const superscript = (exponent: number): string =>
  [...String(exponent)].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789-".indexOf(c)]).join("");
/** XML has no way to write most control characters. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

/** The best bound that any decoder found at each level. */
function boundCurve(points: readonly Point[]): { at: number; rate: number }[] {
  const best = new Map<number, number>();
  for (const { at, mlLowerBound } of points)
    if (mlLowerBound) best.set(at, Math.max(best.get(at) ?? 0, mlLowerBound));
  return [...best].map(([at, rate]) => ({ at, rate })).sort((a, b) => a.at - b.at);
}

/**
 * One curve for each decoder on a log scale, with 95% intervals. Points with no errors are left out.
 * @example
 * import { plotErrorRates, simulate } from "@mc/experiment";
 * import { ReedMullerCode } from "@mc/reedmuller";
 * const points = simulate(new ReedMullerCode(1, 4), { channel: "awgn", at: [0, 1, 2], frames: 1000 });
 * (await plotErrorRates(points, { title: "RM(1, 4)" })).startsWith("<svg"); // => true
 */
export async function plotErrorRates(
  points: readonly Point[],
  options: PlotOptions = {},
): Promise<string> {
  const { title = "", rate = "frame" } = requireOptions(options, ["title", "rate"]);
  requireText("title", title);
  requireList("points", points);
  if (!points.every((point) => Array.isArray(point.frameErrorInterval)))
    throw badArgument("points", "what simulate returns", points);
  const frames = requireChoice("rate", rate, ["frame", "bit"]) === "frame";
  if (new Set(points.map((point) => point.channel)).size !== 1)
    throw new InputError("a plot needs points, all from one channel");
  const [Plot, { parseHTML }] = await Promise.all([
    import("@observablehq/plot"),
    import("linkedom/worker"),
  ]);
  const data = points
    .map((point) => ({
      ...point,
      rate: frames ? point.frameErrorRate : point.bitErrorRate,
      interval: frames ? point.frameErrorInterval : point.bitErrorInterval,
    }))
    .filter((point) => point.rate > 0)
    .sort((a, b) => a.at - b.at);
  const bound = frames ? boundCurve(points) : [];
  const decoders = [...new Set(points.map((point) => point.decoder))];
  const lowest = Math.floor(
    Math.log10(
      Math.min(0.1, ...data.map((point) => point.interval[0]), ...bound.map((point) => point.rate)),
    ),
  );
  const levels = points.map((point) => point.at);
  const curve = { x: "at", y: "rate" };
  // The legend goes in the lower corner that the curves fall away from.
  const names = bound.length > 0 ? [...decoders, BOUND] : decoders;
  const { channel, quantum } = points[0];
  const awgn = channel === "awgn";
  const entry = (i: number, dx: number) =>
    ({
      frameAnchor: awgn ? "bottom-left" : "bottom-right",
      dx: dx + (awgn ? 20 : -130),
      dy: 18 * (i - names.length),
    }) as const;
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 600,
    height: 440,
    marginTop: title ? 40 : 20,
    marginRight: 24,
    marginBottom: 50,
    marginLeft: 68,
    x: {
      label: quantum && channel === "bsc" ? "Probability of an X error" : AXES[channel],
      labelAnchor: "center",
      labelArrow: "none",
      domain: [Math.min(...levels), Math.max(...levels)],
      inset: 14,
      ticks: 8,
      grid: true,
    },
    y: {
      type: "log",
      label: `${quantum ? (frames ? "Logical" : "Logical qubit") : frames ? "Frame" : "Bit"} error rate`,
      labelAnchor: "center",
      labelArrow: "none",
      domain: [10 ** lowest, 1],
      ticks: Array.from({ length: 1 - lowest }, (_, i) => 10 ** -i),
      tickFormat: (value: number) => `10${superscript(Math.round(Math.log10(value)))}`,
      grid: true,
    },
    marks: [
      Plot.frame(),
      Plot.line(bound, { ...curve, stroke: "#555", strokeDasharray: "5 4", strokeWidth: 1.2 }),
      decoders.map((name, i) => {
        const own = data.filter((point) => point.decoder === name);
        const [colour, symbol] = [COLOURS[i % COLOURS.length], SYMBOLS[i % SYMBOLS.length]];
        return [
          Plot.line(own, { ...curve, stroke: colour }),
          Plot.ruleX(own, {
            x: "at",
            y1: (point) => point.interval[0],
            y2: (point) => point.interval[1],
            stroke: colour,
            marker: "tick",
          }),
          Plot.dot(own, { ...curve, fill: colour, symbol, r: 3.5 }),
          Plot.dot([0], { ...entry(i, 0), fill: colour, symbol, r: 4 }),
        ];
      }),
      bound.length > 0
        ? Plot.text(["– –"], {
            ...entry(decoders.length, 0),
            textAnchor: "middle",
            lineAnchor: "middle",
            fill: "#555",
          })
        : null,
      names.map((name, i) =>
        Plot.text([printable(name)], {
          ...entry(i, 16),
          textAnchor: "start",
          lineAnchor: "middle",
        }),
      ),
      title ? Plot.text([printable(title)], { frameAnchor: "top", dy: -26, fontSize: 15 }) : null,
    ],
  });
  svg.setAttribute(
    "style",
    "font: 13px Helvetica, Arial, sans-serif; color: black; background: white",
  );
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML.replaceAll("&nbsp;", "&#160;")}\n`;
}
