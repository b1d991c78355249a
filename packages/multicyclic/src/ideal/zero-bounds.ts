/** Lower bounds on the distance from the zeros alone. */
import { gcd, range } from "@mc/field/internal/integers";
import { Grid } from "@mc/ring/internal/grid";

/** The zeros start, start + step, …, `length` of them, for a step prime to the period. */
export interface Run {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

/** About how many entries a bound may look at. */
const EFFORT = 2 ** 22;

/** The steps to try on each of `lines` lines. A step and its negative find the same runs. */
export function stepsFor(period: number, lines: number): number[] {
  const steps = [1];
  for (let step = 2; 2 * step < period && steps.length * period * lines < EFFORT; step++)
    if (gcd(step, period) === 1) steps.push(step);
  return steps;
}

/** The longest run among the values above a threshold. At least one value must not be. */
export function longestRun(
  values: ArrayLike<number>,
  threshold: number,
  steps: readonly number[],
): Run {
  const period = values.length;
  let best = { start: 0, step: 1, length: 0 };
  let gap = 0;
  while (values[gap] > threshold) gap++;
  for (const step of steps) {
    for (let i = 0, at = gap, before = gap, length = 0; i < period; i++) {
      at += at + step < period ? step : step - period;
      if (values[at] <= threshold) [before, length] = [at, 0];
      else if (++length > best.length) best = { start: (before + step) % period, step, length };
    }
  }
  return best;
}

/**
 * `values[b]` bounds the weight of a word's bth hyperplane in the spectrum, unless that is zero. If
 * the greatest among the non-zero ones is θ, then θ lines of the word are non-zero, and each has
 * the zeros {b : values[b] > θ}, to which the BCH bound applies.
 */
function lineBound(values: Float64Array, steps: readonly number[]): number {
  let bound = Infinity;
  for (const threshold of new Set(values)) {
    if (threshold < bound)
      bound = Math.min(bound, threshold * (longestRun(values, threshold, steps).length + 1));
  }
  return bound;
}

function boundAlong(rho: readonly number[], zeros: Uint8Array, axes: readonly number[]): number {
  let values: ArrayLike<number> = zeros;
  let grid = new Grid(rho);
  for (const axis of axes) {
    const [period, stride] = [grid.rho[axis], grid.strides[axis]];
    const bounds = new Float64Array(grid.size / period);
    const steps = stepsFor(period, zeros.length / period);
    const line = new Float64Array(period);
    for (let i = 0; i < bounds.length; i++) {
      const start = (i - (i % stride)) * period + (i % stride);
      for (let b = 0; b < period; b++)
        line[b] =
          values !== zeros ? values[start + b * stride] : zeros[start + b * stride] ? Infinity : 1;
      bounds[i] = lineBound(line, steps);
    }
    [values, grid] = [bounds, new Grid(grid.rho.with(axis, 1))];
  }
  return values[0];
}

/** The BCH bound in one variable, and the apparent distance in several: the best over some orders of them. */
export function apparentDistance(rho: readonly number[], zeros: Uint8Array): number {
  const axes = range(rho.length).filter((axis) => rho[axis] > 1);
  const rotations = axes.map((_, i) => [...axes.slice(i), ...axes.slice(0, i)]);
  const orders =
    axes.length > 2 ? rotations.flatMap((order) => [order, order.toReversed()]) : rotations;
  return Math.max(
    1,
    ...orders
      .slice(0, Math.max(2, EFFORT / zeros.length))
      .map((order) => boundAlong(rho, zeros, order)),
  );
}
