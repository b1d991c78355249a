/** Products in the quotient ring, on coefficient vectors, by the cheapest of four methods. */

import { type Field, LIMITS, Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { fieldKernel } from "@mc/field/internal/kernel";
import {
  adoptVector,
  buildVector,
  copyEntries,
  entriesOf,
  forEachNonzero,
  getEntry,
  newCoefficients,
  newEntries,
  setEntry,
} from "@mc/field/internal/packing";
import { Grid } from "./grid";
import type { Twist } from "./twist";

function byTerms(twist: Twist, a: Vector, b: Vector): Vector {
  const { field, grid } = twist;
  const product = newEntries(field, grid.size);
  const positions = b.support();
  const values = positions.map((position) => b.get(position));
  forEachNonzero(field, entriesOf(a), (from, c) => {
    for (let j = 0; j < positions.length; j++) {
      const to = grid.add(from, positions[j]);
      const term = field.mul(field.mul(c, values[j]), twist.ofProduct(from, positions[j]));
      setEntry(field, product, to, field.add(getEntry(field, product, to), term));
    }
  });
  return adoptVector(field, grid.size, product);
}

function byShifts(twist: Twist, sparse: Vector, dense: Vector): Vector {
  let product = Vector.zero(dense.field, dense.length);
  forEachNonzero(sparse.field, entriesOf(sparse), (offset, c) => {
    product = product.add(twist.shift(c === 1 ? dense : dense.scale(c), offset));
  });
  return product;
}

/** Karatsuba's method on every axis. The longest goes last, where the kernel works in SIMD. */
function byKaratsuba({ field, grid, values }: Twist, a: Vector, b: Vector): Vector {
  requireMemory(
    "a product of two dense polynomials",
    4 * grid.size * (field.order > 256 ? 4 : 1),
    "use smaller ρ",
  );
  const axes = range(grid.rho.length).sort((i, j) => grid.rho[i] - grid.rho[j]);
  const sorted = new Grid(axes.map((axis) => grid.rho[axis]));
  const moved = grid.tabulate((axis, c) => c * sorted.strides[axes.indexOf(axis)]);
  const product = newCoefficients(field, grid.size);
  fieldKernel.run(field, (w) => {
    const [left, right] = [a, b].map((vector) => {
      const coefficients = newCoefficients(field, grid.size);
      forEachNonzero(field, entriesOf(vector), (i, c) => {
        coefficients[moved[i]] = c;
      });
      return w.put(coefficients);
    });
    const target = w.allocate(product.byteLength);
    w.call.addCyclicProduct(
      target,
      left,
      right,
      product.byteLength,
      w.put(Int32Array.from(axes.flatMap((axis) => [grid.rho[axis], values[axis]]))),
      axes.length,
    );
    w.read(target, product);
  });
  return buildVector(field, grid.size, (set) => {
    for (let i = 0; i < grid.size; i++) set(i, product[moved[i]]);
  });
}

/** Copies `count` entries from each run of `from` to the start of a run of `to`. */
function respaced(vector: Vector, from: number, to: number, count: number, skip = 0): Vector {
  const { field } = vector;
  const runs = vector.length / from;
  const entries = newEntries(field, runs * to);
  for (let i = 0; i < runs; i++)
    copyEntries(field, entries, i * to, entriesOf(vector), i * from + skip, count);
  return adoptVector(field, runs * to, entries);
}

/** Kronecker's substitution: with each inner axis twice as long, one product in one variable has no overlaps. */
function byKronecker({ field, grid: { rho }, values }: Twist, a: Vector, b: Vector): Vector {
  // The entries in a step along each axis, once the later ones are padded.
  const steps = rho.map((_, axis) =>
    rho.slice(axis + 1).reduce((size, period) => size * (2 * period - 1), 1),
  );
  const pad = (vector: Vector): Vector =>
    rho.reduceRight(
      (v, period, axis) =>
        axis === 0 ? v : respaced(v, period * steps[axis], steps[axis - 1], period * steps[axis]),
      vector,
    );
  const size = rho[0] * steps[0];
  const entries = newEntries(field, 2 * size + 64);
  fieldKernel.run(field, (w) => {
    const [x, y] = [pad(a), pad(b)].map(entriesOf);
    const target = w.allocate(entries.byteLength);
    if (field.order === 2)
      w.call.addBinaryProduct(target, w.put(x), x.byteLength, w.put(y), y.byteLength);
    else w.call.addUnivariateProduct(target, w.put(x), size, w.put(y), size);
    w.read(target, entries);
  });
  return rho.reduce(
    (v, period, axis) => {
      const [whole, kept] = [(2 * period - 1) * steps[axis], period * steps[axis]];
      const high = respaced(v, whole, kept, whole - kept, kept);
      return respaced(v, whole, kept, kept).add(
        values[axis] === 1 ? high : high.scale(values[axis]),
      );
    },
    adoptVector(field, 2 * size - steps[0], entries),
  );
}

/** Rough nanoseconds, or infinity if its transforms would not fit in memory. */
function kroneckerCost({ rho, size }: Grid, { order, characteristic, degree }: Field): number {
  const padded = rho.slice(1).reduce((product, period) => product * (2 * period - 1), rho[0]);
  const spread =
    order === 2 ? 1 : characteristic === 2 ? 16 : 32 * (2 * degree - 1) * (order > 256 ? 2 : 1);
  if (padded * spread > LIMITS.matrixBytes) return Infinity;
  return (
    5000 +
    (100 * size) / rho[rho.length - 1] +
    padded * (order === 2 ? 1 : spread / 6) * Math.log2(padded)
  );
}

/** For the tests, which compare them. */
export const CONVOLUTIONS = { byTerms, byShifts, byKaratsuba, byKronecker };

export function convolve(twist: Twist, a: Vector, b: Vector): Vector {
  const [few, many] = [a.weight, b.weight];
  if (few > many) return convolve(twist, b, a);
  // Rough costs in nanoseconds.
  const { size, rho } = twist.grid;
  const longest = Math.max(...rho);
  const terms = few * many * 8 * rho.length;
  const shifts =
    few * (1000 + (20 * size) / rho[rho.length - 1] + size / (a.field.order === 2 ? 8 : 2));
  const perProduct = a.field.order === 2 ? 0.5 : a.field.order <= 256 ? 1 : 6;
  const karatsuba = 10 * size + (size / longest) ** 1.585 * (100 + perProduct * longest ** 1.585);
  const kronecker = kroneckerCost(twist.grid, a.field);
  const least = Math.min(terms, shifts, karatsuba, kronecker);
  const method =
    least === terms
      ? byTerms
      : least === shifts
        ? byShifts
        : least === kronecker
          ? byKronecker
          : byKaratsuba;
  return method(twist, a, b);
}
