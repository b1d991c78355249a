import * as Plot from "@observablehq/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Counts can pass the range of a number, so this works from the digits. */
function log10(count: bigint): number {
  const digits = `${count}`;
  return digits.length + Math.log10(Number(`0.${digits.slice(0, 15)}`));
}

const power = (exponent: number): string => (exponent < 4 ? `${10 ** exponent}` : `1e${exponent}`);

export function WeightChart({
  weights,
  length,
}: {
  weights: [number, bigint][];
  length: number;
}): JSX.Element {
  const target = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const data = weights.map(([weight, count]) => ({
      weight,
      height: log10(count),
      text: `${count} of weight ${weight}`,
    }));
    const top = Math.max(1, Math.ceil(Math.max(...data.map((point) => point.height))));
    const chart = Plot.plot({
      width: target.current?.clientWidth,
      height: 220,
      marginTop: 28,
      marginLeft: 48,
      marginBottom: 36,
      ariaLabel: "The number of codewords of each weight",
      style: { fontSize: "12px" },
      x: {
        label: "Weight",
        labelArrow: "none",
        domain: [0, length],
        inset: 12,
        ticks: Math.min(length, 8),
        tickFormat: "d",
      },
      y: {
        label: "Codewords",
        labelArrow: "none",
        domain: [0, top],
        insetBottom: 8,
        ticks: Math.min(top, 5),
        tickFormat: power,
        grid: true,
      },
      marks: [
        Plot.ruleX(data, {
          x: "weight",
          y1: 0,
          y2: "height",
          stroke: "var(--accent)",
          strokeWidth: 2,
        }),
        Plot.dot(data, {
          x: "weight",
          y: "height",
          fill: "var(--accent)",
          r: data.length > 60 ? 2 : 4,
          title: "text",
        }),
      ],
    });
    target.current?.replaceChildren(chart);
  }, [weights, length]);
  return (
    <>
      <div ref={target} />
      <details>
        <summary>The exact counts</summary>
        <pre>{weights.map(([weight, count]) => `${weight}\t${count}`).join("\n")}</pre>
      </details>
    </>
  );
}
