/** An ideal basis as whole rows, which go into a kernel together. */

import type { Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import { Resident } from "@mc/field/internal/kernel";
import { partOf, type Steps } from "@mc/linear/internal/jobs";
import { kernel, type Space } from "../kernel";
import { Basis, successorOf } from "./basis";
import { joinPieces } from "./join";
import type { Layout } from "./layout";
import type { Staircase } from "./staircase";

export function requireBasisMemory(layout: Layout, rows: number): void {
  const end = layout.orientation === "canonical" ? "first" : "last";
  const advice =
    layout.degree < Math.max(...layout.ring.rho)
      ? `put the largest ρᵢ ${end}, or use smaller ρ`
      : "use smaller ρ";
  requireMemory("the ideal basis", rows * layout.rowBytes(), advice);
}

/** For the reduced multiples of `kernels/basis.ts`. With short polynomials or few rows they do not pay. */
const MULTIPLES_BYTES = 2 ** 24;
const LEAST_DEGREE = 24;

/** The shortest leap whose multiples fit, for the steps to the next place. A leap of 1 leaves nothing more to cancel, which is worth twice the room. */
function leapOf({ layout, places, degrees }: Basis): number {
  const rise = places.reduce(
    (sum, place) => sum + Math.max(0, (degrees[place + 1] ?? 0) - degrees[place]),
    0,
  );
  const leap = Math.ceil(((rise + 1) * layout.rowBytes()) / MULTIPLES_BYTES);
  return leap <= 2 ? 1 : Math.min(layout.degree >> 1, leap);
}

export class HermiteBasis extends Basis {
  #rows: Uint8Array = new Uint8Array(0);
  readonly #resident = new Resident(kernel, this.layout.field, (w) => {
    w.write(this.install(w, true), this.#rows);
    w.call.enableRows(0, this.places.length);
  });

  static *from(staircase: Staircase): Steps<HermiteBasis> {
    const basis = new HermiteBasis(staircase.layout, staircase.degrees);
    const { layout, places, dimension } = basis;
    const bytes = layout.rowBytes();
    requireBasisMemory(layout, places.length);
    const w = kernel.open(layout.field);
    const rows = basis.install(w, true);
    const addresses = new Map(places.map((place, i) => [place, rows + i * bytes]));
    const corners = [...addresses].filter(([place]) => successorOf(basis, place) === undefined);
    yield* partOf(joinPieces(w, staircase, corners), 0, 0.1);
    const leaps =
      layout.degree >= LEAST_DEGREE && 4 * (places.length - corners.length) >= layout.degree;
    if (leaps) w.call.allowMultiples(dimension, leapOf(basis), 2 * MULTIPLES_BYTES);
    // From the last place back, so that each row is reduced by rows that are reduced already.
    for (let i = places.length - 1; i >= 0; i--) {
      const [row, next] = [rows + i * bytes, successorOf(basis, places[i])];
      if (next !== undefined)
        w.call.shiftRow(row, addresses.get(next) as number, layout.degree, next - places[i]);
      if (next === places[i] + 1 && leaps) w.call.reduceShift(row);
      else w.call.reduce(row, 0);
      w.call.enableRows(i, i + 1);
      yield 1 - (0.9 * i) / places.length;
    }
    basis.#rows = w.bytes.subarray(rows, rows + places.length * bytes);
    // A copy of a large basis would double the peak memory, so it keeps the workspace.
    if (basis.#rows.length < MULTIPLES_BYTES) {
      basis.#rows = basis.#rows.slice();
      kernel.recycle(w);
    }
    return basis;
  }

  row(i: number): Vector {
    const { layout } = this;
    const start = this.#rows.byteOffset + i * layout.rowBytes();
    const length = layout.rowBytes() - 16;
    const View = layout.field.order > 2 && layout.field.order <= 256 ? Uint8Array : Uint32Array;
    return layout.unpack(
      new View(this.#rows.buffer as ArrayBuffer, start, length / View.BYTES_PER_ELEMENT),
    );
  }

  encode(message: Vector): Vector {
    return this.#resident.run((w) => {
      const word = w.allocate(this.layout.rowBytes());
      w.call.encode(word, this.putMessage(w, message));
      return this.#readWord(w, word);
    });
  }

  divide(word: Vector): { message: Vector; remainder: Vector } {
    return this.#resident.run((w) => {
      const [row, message] = [this.#putWord(w, word), this.newMessage(w)];
      w.call.reduce(row, message);
      return { message: this.readMessage(w, message), remainder: this.#readWord(w, row) };
    });
  }

  correlate(word: Vector): Vector {
    return this.#resident.run((w) => {
      const products = this.newMessage(w);
      w.call.correlate(this.#putWord(w, word), products);
      return this.readMessage(w, products);
    });
  }

  orthogonalize(word: Vector): Vector {
    return this.#resident.run((w) => {
      const row = this.#putWord(w, word);
      w.call.orthogonalize(row);
      return this.#readWord(w, row);
    });
  }

  #putWord(w: Space, word: Vector): number {
    return w.put(this.layout.pack(word), this.layout.rowBytes());
  }

  #readWord(w: Space, row: number): Vector {
    return this.layout.unpack(w.read(row, this.layout.newRow()));
  }
}
