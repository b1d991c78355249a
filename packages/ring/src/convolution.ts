/** Products in the quotient ring, on coefficient vectors, by the cheapest of three methods. */

import { Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { fieldKernel } from "@mc/field/internal/kernel";
import {
  adoptVector,
  buildVector,
  entriesOf,
  forEachNonzero,
  getEntry,
  newCoefficients,
  newEntries,
  setEntry,
} from "@mc/field/internal/packing";
import { Grid } from "./grid";

function byTerms(grid: Grid, a: Vector, b: Vector): Vector {
  const { field } = a;
  const product = newEntries(field, grid.size);
  const positions = b.support();
  const values = positions.map((position) => b.get(position));
  forEachNonzero(field, entriesOf(a), (from, c) => {
    for (let j = 0; j < positions.length; j++) {
      const to = grid.add(from, positions[j]);
      setEntry(
        field,
        product,
        to,
        field.add(getEntry(field, product, to), field.mul(c, values[j])),
      );
    }
  });
  return adoptVector(field, grid.size, product);
}

function byShifts(grid: Grid, sparse: Vector, dense: Vector): Vector {
  let product = Vector.zero(dense.field, grid.size);
  forEachNonzero(sparse.field, entriesOf(sparse), (offset, c) => {
    product = product.add(grid.shift(c === 1 ? dense : dense.scale(c), offset));
  });
  return product;
}

/** Karatsuba's method on every axis. The longest goes last, where the kernel works in SIMD. */
function byKaratsuba(grid: Grid, a: Vector, b: Vector): Vector {
  const { field } = a;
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
      w.put(Int32Array.from(sorted.rho)),
      axes.length,
    );
    w.read(target, product);
  });
  return buildVector(field, grid.size, (set) => {
    for (let i = 0; i < grid.size; i++) set(i, product[moved[i]]);
  });
}

export function convolve(grid: Grid, a: Vector, b: Vector): Vector {
  const [few, many] = [a.weight, b.weight];
  if (few > many) return convolve(grid, b, a);
  // Rough costs in nanoseconds.
  const { size, rho } = grid;
  const longest = Math.max(...rho);
  const terms = few * many * 8 * rho.length;
  const shifts =
    few * (1000 + (20 * size) / rho[rho.length - 1] + size / (a.field.order === 2 ? 8 : 2));
  const karatsuba = 10 * size + (size / longest) ** 1.585 * (100 + 0.2 * longest ** 1.585);
  if (terms <= Math.min(shifts, karatsuba)) return byTerms(grid, a, b);
  return shifts <= karatsuba ? byShifts(grid, a, b) : byKaratsuba(grid, a, b);
}
