/**
 * Working with an ideal basis, modulo x^ρ − λ.
 *
 * Basis row i is described by three i32: its place, the degree of its leading polynomial g, and
 * where its ρ − deg g symbols start in a message. A message is an array of coefficients.
 */
import {
  add,
  addScaled,
  allocate,
  byteOfEntry,
  bytesOf,
  characteristic,
  coefficientBytes,
  dot,
  getEntry,
  getInt,
  mul,
  neg,
  order,
  scale,
  setCoefficient,
  setEntry,
  setInt,
} from "@mc/field/kernels";
import { addMultiple, cancel, cancelTop, degree, wrap } from "./module";
import { firstPlace, places, readPlace, stride } from "./slices";

let rows: usize = 0;
let rowBytes: usize = 0;
let descriptions: usize = 0;
let count: i32 = 0;
let indexByPlace: usize = 0;
/** A row with all bits set in each term that an enabled basis row can cancel. */
let reducible: usize = 0;

function rowAt(i: i32): usize {
  return rows + usize(i) * rowBytes;
}

function placeOf(i: i32): i32 {
  return getInt(descriptions, 3 * i);
}

function degreeOf(i: i32): i32 {
  return getInt(descriptions, 3 * i + 1);
}

function partOf(message: usize, i: i32): usize {
  return message + usize(getInt(descriptions, 3 * i + 2)) * coefficientBytes;
}

export function setBasis(
  rowList: usize,
  bytesPerRow: usize,
  descriptionList: usize,
  rowCount: i32,
): void {
  rows = rowList;
  rowBytes = bytesPerRow;
  descriptions = descriptionList;
  count = rowCount;
  indexByPlace = allocate(usize(places) << 2);
  reducible = allocate(rowBytes);
}

/** Lets `reduce` use rows `from` … `to` − 1. */
export function enableRows(from: i32, to: i32): void {
  for (let i = from; i < to; i++) {
    setInt(indexByPlace, placeOf(i), i);
    for (let j = degreeOf(i); j < degree; j++)
      setEntry(reducible + usize(j) * stride, placeOf(i), order === 2 ? 1 : u32.MAX_VALUE);
  }
}

/** Leaves the remainder in the word. Unless `message` is 0, the quotients go there. */
export function reduce(word: usize, message: usize): void {
  for (
    let place = firstPlace(word, degree, reducible, 0);
    place >= 0;
    place = firstPlace(word, degree, reducible, byteOfEntry(place))
  ) {
    const i = getInt(indexByPlace, place);
    cancel(word, rowAt(i), place, message === 0 ? 0 : partOf(message, i));
  }
}

/** The first place from `place` on with a term that an enabled row can cancel, or −1. */
export function firstReducible(word: usize, place: i32): i32 {
  return firstPlace(word, degree, reducible, byteOfEntry(place));
}

/**
 * Cancelling with a long quotient leaves one as long at every later place. So x^(deg g + j·leap) is
 * cancelled by a multiple of its row that is itself reduced, and only short quotients are left.
 */
let leap: i32 = 0;
/** The addresses of those multiples, or 0, and the bytes that more of them may take. */
let multiples: usize = 0;
let spareBytes: usize = 0;
let factor: usize = 0;

export function allowMultiples(dimension: i32, step: i32, bytes: usize): void {
  leap = step;
  multiples = allocate(usize(dimension / leap + count + 1) << 2);
  factor = allocate(bytesOf(leap) + 16);
  spareBytes = bytes;
}

/** Cancels the first `leap` terms above each degree. */
function reduceShort(word: usize, place: i32): void {
  for (let i = place < 0 ? count : getInt(indexByPlace, place); i < count; i++)
    cancelTop(word, rowAt(i), placeOf(i), degreeOf(i), min(leap, degree - degreeOf(i)));
}

/** Multiple j of row i, or 0 if there is no room for it. It is allocated for good. */
function multipleOf(i: i32, j: i32): usize {
  const index = getInt(descriptions, 3 * i + 2) / leap + i + j;
  if (j === 0) return rowAt(i);
  if (getInt(multiples, index) !== 0) return usize(getInt(multiples, index));
  const previous = multipleOf(i, j - 1);
  if (previous === 0 || spareBytes < rowBytes) return 0;
  spareBytes -= rowBytes;
  const row = allocate(rowBytes);
  const step = usize(leap) * stride;
  const rest = usize(degree) * stride - step;
  memory.copy(row + step, previous, rest);
  addScaled(row, previous + rest, wrap, step);
  const lead = row + usize(degreeOf(i) + j * leap) * stride;
  setEntry(lead, placeOf(i), 0);
  reduceShort(row, firstReducible(row, placeOf(i)));
  setEntry(lead, placeOf(i), 1);
  setInt(multiples, index, i32(row));
  return row;
}

/** As `reduce`, for a word whose long quotients come where those of others did, such as the shift of a reduced row. */
export function reduceShift(word: usize): void {
  const high = word + usize(leap) * stride;
  const first = firstReducible(word, 0);
  for (let place = firstPlace(high, degree - leap, reducible, 0); place >= 0; ) {
    const i = getInt(indexByPlace, place);
    for (let j = 1, from = degreeOf(i) + leap; from < degree; j++, from += leap) {
      const length = readPlace(
        word + usize(from) * stride,
        min(leap, degree - from),
        place,
        factor,
      );
      if (length === 0) continue;
      const multiple = multipleOf(i, j);
      if (multiple === 0) break;
      scale(factor, characteristic - 1, bytesOf(length));
      addMultiple(word, multiple, degree, factor, length, place);
    }
    const next = firstPlace(high, degree - leap, reducible, byteOfEntry(place));
    place = next > place ? next : -1;
  }
  // Without all the multiples, long quotients are left.
  if (spareBytes >= rowBytes) reduceShort(word, first);
  reduce(word, 0);
}

export function encode(word: usize, message: usize): void {
  for (let i = 0; i < count; i++)
    addMultiple(word, rowAt(i), degree, partOf(message, i), degree - degreeOf(i), placeOf(i));
}

/** The inner product of a word with x^j times basis row i. */
function correlation(word: usize, i: i32, j: i32): u32 {
  const wrapped = usize(j) * stride;
  const rest = usize(degree) * stride - wrapped;
  return add(dot(word + wrapped, rowAt(i), rest), mul(wrap, dot(word, rowAt(i) + rest, wrapped)));
}

/** Writes the product of the generator matrix with a word, laid out like a message. */
export function correlate(word: usize, products: usize): void {
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < degree - degreeOf(i); j++)
      setCoefficient(partOf(products, i), j, correlation(word, i, j));
  }
}

/** Changes a word, on the information set alone, into a word of the dual: back substitution. */
export function orthogonalize(word: usize): void {
  for (let i = count - 1; i >= 0; i--) {
    for (let j = 0; j < degree - degreeOf(i); j++) {
      const slice = word + usize(j + degreeOf(i)) * stride;
      setEntry(slice, placeOf(i), add(getEntry(slice, placeOf(i)), neg(correlation(word, i, j))));
    }
  }
}
