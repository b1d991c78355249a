/** The leading polynomial g of an ideal at every place. It gives the dimension without the basis. */
import type { Vector } from "@mc/field";
import type { Layout } from "./layout";
import { type Piece, type PieceCorner, solvePieces } from "./pieces";

export class Staircase {
  readonly pieces: readonly Piece[];
  /** deg g by place. It is the full period where no element of the ideal leads. */
  readonly degrees: Int32Array;
  readonly dimension: number;
  /** By piece and place, the index of the corner that serves there, or the number of corners. */
  readonly #servers: readonly Int32Array[];

  constructor(
    readonly layout: Layout,
    generators: readonly Vector[],
  ) {
    const { size, rho, strides } = layout.places;
    const degrees = new Int32Array(size);
    this.pieces = solvePieces(
      layout,
      generators.map((generator) => layout.pack(generator)),
    );
    this.#servers = this.pieces.map(({ corners, modulus }) => {
      const servers = new Int32Array(size).fill(corners.length);
      for (const [i, { place }] of corners.entries()) servers[place] = i;
      for (const [axis, step] of strides.entries()) {
        for (let start = 0, block = step * rho[axis]; start < size; start += block) {
          for (let p = start + block - step - 1; p >= start; p--)
            servers[p] = Math.min(servers[p], servers[p + step]);
        }
      }
      const byServer = [...corners.map((corner) => corner.lead.degree), modulus.degree];
      for (let p = 0; p < size; p++) degrees[p] += byServer[servers[p]];
      return servers;
    });
    this.degrees = degrees;
    this.dimension = degrees.reduce((sum, degree) => sum + layout.degree - degree, 0);
  }

  server(piece: number, place: number): PieceCorner | undefined {
    return this.pieces[piece].corners[this.#servers[piece][place]];
  }

  /** The places at which some element leads, ascending. */
  pivotPlaces(): number[] {
    const places: number[] = [];
    for (let p = 0; p < this.degrees.length; p++)
      if (this.degrees[p] < this.layout.degree) places.push(p);
    return places;
  }

  /** A place one step later that has the same g, or `undefined` at a corner. */
  successor(place: number): number | undefined {
    const { places } = this.layout;
    const axis = places.rho.findLastIndex(
      (period, i) =>
        places.coordinate(place, i) + 1 < period &&
        this.degrees[place + places.strides[i]] === this.degrees[place],
    );
    return axis < 0 ? undefined : place + places.strides[axis];
  }

  /** The coordinates of the leading terms x^j·g, in the order of message symbols. */
  informationSet(): number[] {
    const positions: number[] = [];
    for (const place of this.pivotPlaces()) {
      for (let j = this.degrees[place]; j < this.layout.degree; j++)
        positions.push(this.layout.positionOf(place, j));
    }
    return positions;
  }
}
