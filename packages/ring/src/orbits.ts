/** Orbits of the Galois group, which raises a point to the power q, on positions. The ring must be semisimple. */
import type { QuotientRing } from "./quotient-ring";

export function orbitOf({ field, grid, points }: QuotientRing, start: number): number[] {
  const [q, offset] = [field.order % grid.size, points.step > 1 ? points.power(0, field.order) : 0];
  const next = (h: number): number =>
    offset === 0 ? grid.multiply(h, q) : grid.add(grid.multiply(h, q), offset);
  const orbit = [start];
  for (let h = next(start); h !== start; h = next(h)) orbit.push(h);
  return orbit;
}

/** The least member of each orbit, ascending. With `among`, only of the orbits that it marks. */
export function* orbitLeaders(ring: QuotientRing, among?: Uint8Array): Generator<number> {
  const seen = new Uint8Array(ring.length);
  for (let h = 0; h < ring.length; h++) {
    if (seen[h] || among?.[h] === 0) continue;
    for (const member of orbitOf(ring, h)) seen[member] = 1;
    yield h;
  }
}
