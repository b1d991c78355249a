/**
 * The corners of an ideal's staircase, by Buchberger's algorithm over GF(q)[x]/(h).
 *
 * A corner is a row that leads, at its place, with a monic divisor g of h. Shifted, it leads with g
 * at every place ≤₊ its own: those it covers. A place is served by the covering corner of least
 * degree. The corners are complete when each one reduces to zero at the greatest places where it
 * stops serving, and when (h/g)·row does.
 */
import { entryBits, requireMemory } from "@mc/field/internal";
import { divides } from "@mc/ring";
import type { Space } from "../kernel";
import type { Layout } from "./layout";

/** A place at which a corner must reduce to zero. A digit of −1 stands for wrapping round. */
interface Check {
  readonly digits: readonly number[];
  readonly place: number;
  done: boolean;
}

const isOpen = (check: Check): boolean => !check.done;

interface Corner {
  readonly row: number;
  readonly place: number;
  readonly digits: readonly number[];
  /** Of the leading polynomial g. */
  readonly degree: number;
  checks: Check[];
  annihilated: boolean;
}

export class Buchberger {
  /** By ascending degree, the newer first: the order in which they serve. */
  corners: Corner[] = [];
  readonly #w: Space;
  readonly #layout: Layout;
  readonly #slices: number;
  readonly #primary: boolean;
  readonly #shifted: number;
  readonly #spare: number[] = [];
  /** Former corners, to be reduced again. */
  readonly #displaced: Corner[] = [];
  #byAge: Corner[] = [];
  #rowCount = 0;

  /** The workspace's modulus h has degree `slices`. It is `primary` if it is a power of one prime. */
  constructor(w: Space, layout: Layout, slices: number, primary: boolean) {
    this.#w = w;
    this.#layout = layout;
    this.#slices = slices;
    this.#primary = primary;
    this.#shifted = this.newRow();
  }

  newRow(): number {
    const bytes = this.#layout.rowBytes(this.#slices);
    const row = this.#spare.pop();
    if (row !== undefined) {
      this.#w.bytes.fill(0, row, row + bytes);
      return row;
    }
    requireMemory("the staircase of the ideal", ++this.#rowCount * bytes, "use smaller ρ");
    return this.#w.allocate(bytes);
  }

  /** Adds a row from `newRow` to the ideal, and takes it over. */
  insert(row: number, from = 0): void {
    const { call } = this.#w;
    const { places, field } = this.#layout;
    const bits = entryBits(field);
    for (let place = from; ; ) {
      place = call.firstPlace(row, this.#slices, 0, (place * bits) >>> 3);
      if (place < 0) break;
      const digits = places.exponentsAt(place);
      const server = this.corners.find((corner) => divides(digits, corner.digits));
      if (server) {
        call.shiftRow(this.#shifted, server.row, this.#slices, server.place - place);
        if (call.cancel(row, this.#shifted, place, 0)) continue;
      }
      const normalized = this.newRow();
      const degree = call.addNormalized(normalized, row, place);
      this.#addCorner({
        row: normalized,
        place,
        digits,
        degree,
        checks: [],
        annihilated: degree === 0,
      });
      // Modulo a prime power, the new corner is a unit times the row, and nothing is left over.
      if (this.#primary || degree === 0) break;
    }
    this.#spare.push(row);
  }

  /**
   * Runs checks until none is left, those of the oldest corner first. The textbook choice, the least
   * monomial first, can cost a hundred times more when h is a high power: it keeps completing the
   * staircases of smaller ideals.
   */
  complete(): void {
    for (;;) {
      const displaced = this.#displaced.shift();
      const corner =
        displaced ??
        this.#byAge.find(({ checks, annihilated }) => !annihilated || checks.some(isOpen));
      if (!corner) return;
      const check = corner.checks.find(isOpen);
      if (displaced) this.insert(corner.row, corner.place);
      else if (check) this.#runCheck(corner, check);
      else this.#annihilate(corner);
    }
  }

  #addCorner(added: Corner): void {
    const kept: Corner[] = [];
    for (const [i, digit] of added.digits.entries()) {
      if (digit + 1 < this.#layout.places.rho[i]) this.#require(added, added.digits.with(i, -1));
    }
    for (const corner of this.#byAge) {
      const meet = corner.digits.map((digit, i) => Math.min(digit, added.digits[i]));
      const outranks = corner.degree < added.degree;
      if (!outranks && divides(corner.digits, added.digits)) this.#displaced.push(corner);
      else {
        this.#require(outranks ? added : corner, meet);
        kept.push(corner);
      }
    }
    this.#byAge = [...kept, added];
    this.corners = this.#byAge.toReversed().sort((a, b) => a.degree - b.degree);
  }

  /** A check at a place implies those at every place below it, by shifting. */
  #require(corner: Corner, digits: readonly number[]): void {
    if (corner.checks.some((check) => divides(digits, check.digits))) return;
    const { strides } = this.#layout.places;
    const place = digits.reduce((sum, digit, i) => sum + digit * strides[i], 0);
    corner.checks = [
      ...corner.checks.filter((check) => !divides(check.digits, digits)),
      { digits, place, done: false },
    ];
  }

  #runCheck(corner: Corner, check: Check): void {
    check.done = true;
    const row = this.newRow();
    this.#w.call.shiftRow(row, corner.row, this.#slices, corner.place - check.place);
    this.insert(row);
  }

  #annihilate(corner: Corner): void {
    corner.annihilated = true;
    // A corner that covers this one leads with a multiple of g, so its own checks imply this one.
    if (this.corners.some((other) => other !== corner && divides(corner.digits, other.digits)))
      return;
    const row = this.newRow();
    this.#w.call.addAnnihilated(row, corner.row, corner.place);
    this.insert(row, corner.place);
  }
}
