/** The reduced Hermite form of an ideal, and the division by it that encodes and tests words. */

import type { Vector } from "@mc/field";
import { requireMemory } from "@mc/field/internal/checks";
import {
  buildVector,
  entriesOf,
  forEachNonzero,
  newCoefficients,
} from "@mc/field/internal/packing";
import { cyclicModulus } from "@mc/field/internal/roots";
import { kernel, type Space } from "../kernel";
import { joinPieces } from "./join";
import { type Layout, setModulus } from "./layout";
import type { Staircase } from "./staircase";

export function requireBasisMemory(layout: Layout, rows: number): void {
  const end = layout.orientation === "canonical" ? "first" : "last";
  const advice =
    layout.degree < Math.max(...layout.ring.rho)
      ? `put the largest ρᵢ ${end}, or use smaller ρ`
      : "use smaller ρ";
  requireMemory("the ideal basis", rows * layout.rowBytes(), advice);
}

export class HermiteBasis {
  readonly layout: Layout;
  /** The place of each row, ascending. */
  readonly places: readonly number[];
  /** See `kernels/basis.ts`. */
  readonly #descriptions: Int32Array;
  readonly #rows: Uint8Array;

  constructor(readonly staircase: Staircase) {
    const { layout, degrees } = staircase;
    const places = staircase.pivotPlaces();
    const bytes = layout.rowBytes();
    requireBasisMemory(layout, places.length);
    this.layout = layout;
    this.places = places;
    this.#descriptions = new Int32Array(3 * places.length);
    for (let i = 0, offset = 0; i < places.length; offset += layout.degree - degrees[places[i++]]) {
      this.#descriptions.set([places[i], degrees[places[i]], offset], 3 * i);
    }
    this.#rows = kernel.run(layout.field, (w) => {
      const rows = this.#install(w);
      const addresses = new Map(places.map((place, i) => [place, rows + i * bytes]));
      joinPieces(
        w,
        staircase,
        [...addresses].filter(([place]) => staircase.successor(place) === undefined),
      );
      // From the last place back, so that each row is reduced by rows that are reduced already.
      for (let i = places.length - 1; i >= 0; i--) {
        const next = staircase.successor(places[i]);
        if (next !== undefined)
          w.call.shiftRow(
            rows + i * bytes,
            addresses.get(next) as number,
            layout.degree,
            next - places[i],
          );
        w.call.reduce(rows + i * bytes, 0);
        w.call.enableRows(i, i + 1);
      }
      return w.bytes.slice(rows, rows + places.length * bytes);
    });
  }

  /** The number of shifts of row i that the generator matrix takes. */
  shiftCount(i: number): number {
    return this.layout.degree - this.staircase.degrees[this.places[i]];
  }

  row(i: number): Vector {
    const { layout } = this;
    const start = i * layout.rowBytes();
    const length = layout.rowBytes() - 16;
    const View = layout.field.order > 2 && layout.field.order <= 256 ? Uint8Array : Uint32Array;
    return layout.unpack(
      new View(this.#rows.buffer as ArrayBuffer, start, length / View.BYTES_PER_ELEMENT),
    );
  }

  encode(message: Vector): Vector {
    const { field } = this.layout;
    const symbols = newCoefficients(field, message.length);
    forEachNonzero(field, entriesOf(message), (i, c) => {
      symbols[i] = c;
    });
    return this.#run((w) => {
      const word = w.allocate(this.layout.rowBytes());
      w.call.encode(word, w.put(symbols));
      return this.#readWord(w, word);
    });
  }

  /** word = encode(message) + remainder, with the remainder zero on the information set. */
  divide(word: Vector): { message: Vector; remainder: Vector } {
    return this.#run((w) => {
      const [row, message] = [this.#putWord(w, word), this.#newMessage(w)];
      w.call.enableRows(0, this.places.length);
      w.call.reduce(row, message);
      return { message: this.#readMessage(w, message), remainder: this.#readWord(w, row) };
    });
  }

  /** G·word, for the generator matrix of shifts. */
  correlate(word: Vector): Vector {
    return this.#run((w) => {
      const products = this.#newMessage(w);
      w.call.correlate(this.#putWord(w, word), products);
      return this.#readMessage(w, products);
    });
  }

  /** The word of the dual that agrees with `word` outside the information set. */
  orthogonalize(word: Vector): Vector {
    return this.#run((w) => {
      const row = this.#putWord(w, word);
      w.call.orthogonalize(row);
      return this.#readWord(w, row);
    });
  }

  /** Returns the address of the rows, which are still zero. */
  #install(w: Space): number {
    const { layout, places } = this;
    layout.install(w);
    setModulus(w, cyclicModulus(layout.field, layout.degree));
    const rows = w.allocate(places.length * layout.rowBytes());
    w.call.setBasis(rows, layout.rowBytes(), w.put(this.#descriptions), places.length);
    return rows;
  }

  #run<T>(job: (w: Space) => T): T {
    return kernel.run(this.layout.field, (w) => {
      w.write(this.#install(w), this.#rows);
      return job(w);
    });
  }

  #putWord(w: Space, word: Vector): number {
    return w.put(this.layout.pack(word), this.layout.rowBytes());
  }

  #readWord(w: Space, row: number): Vector {
    return this.layout.unpack(w.read(row, this.layout.newRow()));
  }

  #newMessage(w: Space): number {
    return w.allocate(this.staircase.dimension * (this.layout.field.order > 256 ? 4 : 1));
  }

  #readMessage(w: Space, address: number): Vector {
    const { field } = this.layout;
    const symbols = w.read(address, newCoefficients(field, this.staircase.dimension));
    return buildVector(field, symbols.length, (set) => {
      for (let i = 0; i < symbols.length; i++) set(i, symbols[i]);
    });
  }
}
