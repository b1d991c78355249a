/** Orbits of the Galois group, h ↦ q·h, on positions. The ring must be semisimple. */
import type { QuotientRing } from "./quotient-ring";

export function orbitOf({ field, grid }: QuotientRing, start: number): number[] {
  const q = field.order % grid.size;
  const orbit = [start];
  for (let h = grid.multiply(start, q); h !== start; h = grid.multiply(h, q)) orbit.push(h);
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
