/**
 * Planning collisions on several windows. If window j is searched up to weight wⱼ, and Σ (wⱼ + 1) is
 * above the load of a word, then some image of that word has been seen.
 *
 * A stage is chosen as if the windows covered the orbits evenly. Only when it is run are they built,
 * and then their true load says how far to search, so its bound holds however uneven they turn out.
 */

import { LimitError } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { lazy } from "@mc/field/internal/values";
import type { Shape } from "../structure/encoder";
import type { Symmetry } from "../structure/symmetry";
import { cheapest, collisionPass, extrasFor, type Pass, type Stage } from "./plan";
import type { Windows } from "./windows";

const MOST_WINDOWS = 64;
/** Nanoseconds to build a window and its items, for each entry of the matrix. */
const WINDOW_COST = 60;

/** Even weights wⱼ with Σ (wⱼ + 1) just above the load. Below 1 a window needs no search. */
export const depthsFor = (load: number, count: number): number[] =>
  range(count).map((j) => Math.floor((Math.floor(load) + count - j) / count) - 1);

export function coveringPlanner(
  shape: Shape,
  { order }: Symmetry,
  windows: Windows,
): (weight: number) => Stage[] {
  const { length: n, dimension: k } = shape;
  const orbits = Math.max(1, Math.floor(n / order));
  const ladders = new Map<number, { pass: Pass; total: number }[]>();

  /** The passes of weights 1 … depth on one window, each with the cost so far. Fewer if one does not fit. */
  function ladder(extra: number, depth: number): { pass: Pass; total: number }[] {
    const rungs = ladders.get(extra) ?? [];
    ladders.set(extra, rungs);
    while (rungs.length < depth) {
      const pass = collisionPass(shape, extra, rungs.length + 1);
      if (!pass) break;
      rungs.push({ pass, total: pass.cost + (rungs.at(-1)?.total ?? WINDOW_COST * k * n + 1e5) });
    }
    return rungs;
  }

  const costTo = (extra: number, depth: number): number =>
    depth < 1 ? 0 : (ladder(extra, depth)[depth - 1]?.total ?? Infinity);
  function costFor(extra: number, count: number, load: number): number {
    const [depth, deeper] = [
      Math.floor((Math.floor(load) + 1) / count) - 1,
      (Math.floor(load) + 1) % count,
    ];
    const upTo = (most: number): number => costTo(extra, Math.min(most, k + extra));
    return (count - deeper) * upTo(depth) + (deeper && deeper * upTo(depth + 1));
  }

  function evenLoad(extra: number, count: number, weight: number): number {
    const covered = count * (k + extra);
    return (
      (weight * Math.floor(covered / orbits) + Math.min(weight, (covered % orbits) * order)) / order
    );
  }

  function passesFor(extra: number, most: number, weight: number): Pass[] {
    const options = range(most).map((i) => {
      const load = windows.load(extra, i + 1, weight);
      return { depths: depthsFor(load, i + 1), cost: costFor(extra, i + 1, load) };
    });
    const { depths } = cheapest(options) ?? {};
    if (!depths)
      throw new LimitError("the search for the distance has no step that fits in memory");
    return depths.flatMap((depth, window) =>
      ladder(extra, 0)
        .slice(0, Math.max(0, Math.min(depth, k + extra)))
        .map(({ pass }) => ({ ...pass, method: { ...pass.method, window } })),
    );
  }

  return (weight) => {
    const counts = range(order > 1 ? 3 : Math.min(MOST_WINDOWS, 3 * Math.ceil(n / k) + 2)).map(
      (i) => i + 1,
    );
    const best = cheapest(
      [...extrasFor(shape)].flatMap((extra) =>
        counts.map((count) => ({
          extra,
          count,
          cost: costFor(extra, count, evenLoad(extra, count, weight)),
        })),
      ),
    );
    if (!best) return [];
    const { extra, count, cost } = best;
    const reach = Math.floor(evenLoad(extra, count, weight));
    let bound = weight + 1;
    while (bound <= n && Math.floor(evenLoad(extra, count, bound)) === reach) bound++;
    return [{ cost, bound, passes: lazy(() => passesFor(extra, count, bound - 1)) }];
  };
}
