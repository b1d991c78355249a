/** The staircase of an ideal as a picture. */

import { badArgument } from "@mc/field/internal/checks";
import type { LinearCode } from "@mc/linear";
import { CodeBase } from "@mc/linear/internal/structure";
import { drawCells } from "@mc/linear/internal/text";
import { moduleOf } from "./preparation";

/** With no ring, each coordinate is a place of degree 1. */
function flatStaircase(code: LinearCode): { degrees: Int32Array; period: number } {
  const degrees = new Int32Array(code.length).fill(1);
  for (const position of code.informationSet()) degrees[position] = 0;
  return { degrees, period: 1 };
}

/**
 * The staircase as SVG. Places run from left to right, and the degree in x₁ upwards. The dark
 * cells, from deg g up, are the k leading terms. A code with no ring shows its information set.
 * @example
 * import { drawStaircase, multicyclicCodeFrom } from "@mc/multicyclic";
 * drawStaircase(multicyclicCodeFrom({ q: 2, rho: [7, 7], hyperbolic: 5 })).startsWith("<svg"); // => true
 */
export function drawStaircase(code: LinearCode): string {
  if (!(code instanceof CodeBase)) throw badArgument("code", "a code", code);
  const module = moduleOf(code);
  const { degrees, period } = module
    ? { degrees: module.degrees, period: module.ring.rho[0] }
    : flatStaircase(code);
  return drawCells(
    `Staircase of a [${code.length}, ${code.dimension}] code over ${code.field}`,
    period,
    degrees.length,
    (mark) => {
      for (const [place, degree] of degrees.entries())
        for (let j = degree; j < period; j++) mark(period - 1 - j, place, 1);
    },
  );
}
