/** A ring element seen as a row of polynomials in one variable, indexed by places. See `kernels/slices.ts`. */
import type { Field, UnivariatePolynomial, Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import {
  adoptVector,
  coefficientsOf,
  copyEntries,
  entriesOf,
  entryBits,
  forEachNonzero,
  newEntries,
  type Packed,
  setEntry,
} from "@mc/field/internal/packing";
import { cyclicModulus } from "@mc/field/internal/roots";
import type { QuotientRing } from "@mc/ring";
import { Grid, gridOf } from "@mc/ring/internal/grid";
import { kernel, type Space } from "../kernel";

/**
 * Which monomial order the echelon form is for.
 * - `canonical`: polynomials in x₁, places (e_s, …, e₂). This gives the paper's ideal basis.
 * - `echelon`: a row leads with its first non-zero coordinate, as in the echelon form of a matrix.
 * - `lex`: a row leads with its last non-zero coordinate, as in a lexicographic Groebner basis.
 * - a number: polynomials in the variable of that index. It serves only to find the dimension.
 */
export type Orientation = "canonical" | "echelon" | "lex" | number;

/** From so many bits in a plane of places on, they are moved in blocks. */
const LEAST_BLOCK = 200;

export class Layout {
  readonly field: Field;
  /** The period of the variable in which the entries are polynomials. */
  readonly degree: number;
  readonly places: Grid;
  /** Bytes in a slice. */
  readonly stride: number;
  /** Entries in a slice, padding included. */
  readonly pitch: number;
  /** The variable of the polynomials, then those of the place's digits. */
  readonly #axes: readonly number[];
  /** Whether a slice is simply a run of coordinates. */
  readonly #direct: boolean;
  #offsets?: Int32Array;
  #cells?: Int32Array;
  #positions?: Int32Array;

  constructor(
    readonly ring: QuotientRing,
    readonly orientation: Orientation,
  ) {
    const { field, rho } = ring;
    const last = rho.length - 1;
    const main =
      typeof orientation === "number" ? orientation : orientation === "canonical" ? 0 : last;
    const others = range(rho.length).filter((axis) => axis !== main);
    this.#axes = [
      main,
      ...(orientation === "echelon" || orientation === "lex" ? others : others.reverse()),
    ];
    this.field = field;
    this.degree = rho[this.#axes[0]];
    this.places = new Grid(this.#axes.slice(1).map((axis) => rho[axis]));
    const bytes = Math.ceil((this.places.size * entryBits(field)) / 8);
    this.stride = bytes < 48 ? bytes : Math.ceil(bytes / 16) * 16;
    this.pitch = (8 * this.stride) / entryBits(field);
    this.#direct = orientation === "canonical" && rho.length <= 2;
  }

  /** With room for the last vector store of a shift. */
  rowBytes(slices: number = this.degree): number {
    return Math.ceil((slices * this.stride) / 16) * 16 + 16;
  }

  newRow(slices: number = this.degree): Packed {
    return newEntries(this.field, slices * this.pitch);
  }

  /** Prepares a workspace for rows of this shape, modulo h. */
  install(w: Space, h: UnivariatePolynomial = cyclicModulus(this.field, this.degree)): void {
    w.call.setShape(
      this.places.size,
      this.stride,
      w.put(Int32Array.from(this.places.rho)),
      this.places.rho.length,
    );
    w.call.setModulus(w.put(coefficientsOf(h)), h.degree + 1);
  }

  /** In the canonical orientation, the coordinate of degree 0 at each place. Each degree adds the number of places. */
  placeOffsets(): Int32Array {
    const { strides } = gridOf(this.ring);
    return this.places.tabulate((digit, e) => e * strides[this.#axes[digit + 1]]);
  }

  pack(vector: Vector): Packed {
    const { field, places } = this;
    const row = this.newRow();
    const entries = entriesOf(vector);
    if (this.#direct) {
      for (let j = 0; j < this.degree; j++)
        copyEntries(field, row, j * this.pitch, entries, j * places.size, places.size);
    } else {
      const cells = this.#cellTable();
      forEachNonzero(field, entries, (position, c) => setEntry(field, row, cells[position], c));
    }
    return row;
  }

  unpack(row: Packed): Vector {
    const { field, places, ring } = this;
    const entries = newEntries(field, ring.length);
    if (this.#direct) {
      for (let j = 0; j < this.degree; j++)
        copyEntries(field, entries, j * places.size, row, j * this.pitch, places.size);
    } else if (
      field.order === 2 &&
      this.orientation === "canonical" &&
      ring.rho[1] * places.rho[0] >= LEAST_BLOCK
    ) {
      this.#unpackBlocks(entries, row);
    } else {
      const positions = this.#positionTable();
      forEachNonzero(field, row, (cell, c) => setEntry(field, entries, positions[cell], c));
    }
    return adoptVector(field, ring.length, entries);
  }

  /** The places run fastest along x₂, and the coordinates along the last variable. */
  #unpackBlocks(entries: Packed, row: Packed): void {
    const { places, ring } = this;
    const [rows, columns] = [places.rho[0], ring.rho[1]];
    this.#offsets ??= this.placeOffsets();
    const [offsets, step] = [this.#offsets, places.strides[0]];
    kernel.run(this.field, (w) => {
      const [source, target] = [w.put(row), w.allocate(entries.byteLength + 16)];
      for (let j = 0; j < this.degree; j++) {
        for (let place = 0; place < step; place += columns) {
          const [from, to] = [j * this.pitch + place, j * places.size + offsets[place]];
          w.call.transposeBits(
            target,
            to,
            places.size / columns,
            source,
            from,
            step,
            rows,
            columns,
          );
        }
      }
      w.read(target, entries);
    });
  }

  #cellTable(): Int32Array {
    // Reversing an axis is an automorphism up to a unit, so ideals stay ideals.
    this.#cells ??= gridOf(this.ring).tabulate((axis, e) => {
      const rank = this.#axes.indexOf(axis);
      const reversed = this.orientation === (rank === 0 ? "echelon" : "lex");
      return (
        (reversed ? this.ring.rho[axis] - 1 - e : e) *
        (rank === 0 ? this.pitch : this.places.strides[rank - 1])
      );
    });
    return this.#cells;
  }

  #positionTable(): Int32Array {
    if (!this.#positions) {
      const cells = this.#cellTable();
      this.#positions = new Int32Array(this.degree * this.pitch);
      for (let position = 0; position < cells.length; position++)
        this.#positions[cells[position]] = position;
    }
    return this.#positions;
  }
}

/** target += f·source, modulo the workspace's modulus. The source is zero before `place`. */
export function addMultiple(
  w: Space,
  target: number,
  source: number,
  slices: number,
  f: UnivariatePolynomial,
  place = 0,
): void {
  const start = w.call.mark();
  w.call.addMultiple(target, source, slices, w.put(coefficientsOf(f)), f.degree + 1, place);
  w.call.release(start);
}
