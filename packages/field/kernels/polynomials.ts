/** A polynomial that knows its length: the address of its coefficients, with an i32 before them. */

import { allocate, getInt } from "./memory";
import { coefficientBytes, getCoefficient } from "./scalars";

export function bytesOf(length: i32): usize {
  return usize(length) * coefficientBytes;
}

/** The length without leading zeros. */
export function trimmed(polynomial: usize, length: i32): i32 {
  while (bytesOf(length) >= 16 && !v128.any_true(v128.load(polynomial + bytesOf(length) - 16)))
    length -= 16 / i32(coefficientBytes);
  while (length > 0 && getCoefficient(polynomial, length - 1) === 0) length--;
  return length;
}

export function lengthOf(polynomial: usize): i32 {
  return load<i32>(polynomial - 4);
}

/** Sets the length, which is at most `bound`. */
export function trim(polynomial: usize, bound: i32): usize {
  store<i32>(polynomial - 4, trimmed(polynomial, bound));
  return polynomial;
}

/** Zero, with room for so many coefficients. */
export function newSized(room: i32): usize {
  return allocate(bytesOf(room) + 16) + 16;
}

export function sizedCopy(coefficients: usize, length: i32, room: i32): usize {
  const copy = newSized(room);
  memory.copy(copy, coefficients, bytesOf(length));
  return trim(copy, length);
}

/** Entry i of a list of addresses. */
export function entryOf(list: usize, i: i32): usize {
  return usize(getInt(list, i));
}
