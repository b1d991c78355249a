/**
 * Ordered statistics with a combination sweep (Panteleev and Kalachev; Roffe and others): solve for a syndrome
 * on the likeliest independent positions, then try each other position, and each pair of the first few.
 *
 * Elimination keeps only the row operations, as the columns of a square matrix of `bytes` each. A sparse column
 * is then reduced by adding a few of those. One more column holds the syndrome.
 */
import { allocate, getInt, mark, release, reserve, setInt } from "@mc/field/kernels";

let length: i32 = 0;
let checks: i32 = 0;
let starts: usize = 0;
let members: usize = 0;
let bytes: usize = 0;

/** The lists give the checks of each position. */
export function setColumns(positions: i32, count: i32, startList: usize, memberList: usize): void {
  length = positions;
  checks = count;
  starts = startList;
  members = memberList;
  bytes = usize((checks + 127) >> 7) << 4;
}

/** The positions by ascending belief, as i32. Beliefs are i16, 16 bytes apart. */
function ascending(beliefs: usize): usize {
  const order = reserve(usize(length) << 2);
  const partly = reserve(usize(length) << 2);
  const low = allocate(2048);
  const high = low + 1024;
  for (let j = 0; j < length; j++) {
    const key = i32(load<i16>(beliefs + (usize(j) << 4))) + 32768;
    setInt(low, key & 255, getInt(low, key & 255) + 1);
    setInt(high, key >> 8, getInt(high, key >> 8) + 1);
  }
  for (let i = 1, a = getInt(low, 0), b = getInt(high, 0); i < 256; i++) {
    a += getInt(low, i);
    b += getInt(high, i);
    setInt(low, i, a);
    setInt(high, i, b);
  }
  for (let j = length - 1; j >= 0; j--) place(low, load<u8>(beliefs + (usize(j) << 4)), j, partly);
  for (let i = length - 1; i >= 0; i--) {
    const j = getInt(partly, i);
    place(high, i32(load<u8>(beliefs + (usize(j) << 4), 1)) ^ 128, j, order);
  }
  return order;
}

function place(ends: usize, digit: i32, position: i32, list: usize): void {
  const at = getInt(ends, digit) - 1;
  setInt(ends, digit, at);
  setInt(list, at, position);
}

function flip(bits: usize, i: i32): void {
  store<u8>(bits + usize(i >> 3), i32(load<u8>(bits + usize(i >> 3))) ^ (1 << (i & 7)));
}

/** The first bit of a column outside a mask, or −1. */
function firstOutside(column: usize, mask: usize): i32 {
  for (let at: usize = 0; at < bytes; at += 8) {
    const bits = load<u64>(column + at) & ~load<u64>(mask + at);
    if (bits !== 0) return i32(at << 3) + i32(ctz(bits));
  }
  return -1;
}

function costAt(priors: usize, position: i32): i64 {
  return priors === 0 ? 1 : i64(load<i16>(priors + (usize(position) << 1)));
}

/** Of the pivots in the sum of three columns, if it is below `limit`. */
function costOf(a: usize, b: usize, c: usize, pivots: usize, priors: usize, limit: i64): i64 {
  let cost: i64 = 0;
  for (let at: usize = 0; at < bytes && cost < limit; at += 8) {
    let bits = load<u64>(a + at) ^ load<u64>(b + at) ^ load<u64>(c + at);
    if (priors === 0) cost += popcnt(bits);
    else
      for (; bits !== 0; bits &= bits - 1)
        cost += costAt(priors, getInt(pivots, i32(at << 3) + i32(ctz(bits))));
  }
  return cost;
}

/** Writes the cheapest error found into zeroed `error`. Returns false if no error has the syndrome. */
export function solveInOrder(
  beliefs: usize,
  syndrome: usize,
  priors: usize,
  sweep: i32,
  error: usize,
): bool {
  const start = mark();
  const size = bytes;
  const order = ascending(beliefs);
  // Only the columns of the rows with a pivot are stored, after the syndrome. The others are still unit vectors.
  const solution = reserve(usize(checks + 2) * size);
  const slots = allocate(usize(checks) << 2);
  const pivots = reserve(usize(checks) << 2);
  const taken = allocate(size);
  // The reduced columns of the other positions, after one that is zero.
  const others = reserve(usize(length + 2) * size);
  const otherPositions = reserve(usize(length + 1) << 2);
  memory.fill(others, 0, size);
  memory.fill(solution, 0, size);
  memory.copy(solution, syndrome, usize((checks + 7) >> 3));
  let end = solution + size;
  let count = 1;
  for (let i = 0; i < length; i++) {
    const position = getInt(order, i);
    const column = others + usize(count) * size;
    for (let at: usize = 0; at < size; at += 16) v128.store(column + at, i64x2.splat(0));
    for (let e = getInt(starts, position); e < getInt(starts, position + 1); e++) {
      const stored = usize(getInt(slots, getInt(members, e)));
      if (stored === 0) flip(column, getInt(members, e));
      else
        for (let at: usize = 0; at < size; at += 16)
          v128.store(column + at, v128.xor(v128.load(column + at), v128.load(stored + at)));
    }
    const row = inline.always(firstOutside(column, taken));
    if (row < 0) {
      setInt(otherPositions, count++, position);
      continue;
    }
    for (let at: usize = 0; at < size; at += 16) v128.store(end + at, v128.load(column + at));
    flip(column, row);
    for (let other = solution; other < end; other += size) {
      if (((load<u32>(other + (usize(row >> 5) << 2)) >> row) & 1) === 0) continue;
      for (let at: usize = 0; at < size; at += 16)
        v128.store(other + at, v128.xor(v128.load(other + at), v128.load(column + at)));
    }
    flip(taken, row);
    setInt(pivots, row, position);
    setInt(slots, row, i32(end));
    end += size;
  }
  const isSolved = firstOutside(solution, taken) < 0;
  let least = i64.MAX_VALUE;
  let first = 0;
  let second = 0;
  for (let i = 0; isSolved && i < count; i++) {
    for (let j = 0; j < (i <= sweep ? max(i, 1) : 1); j++) {
      const own =
        (i > 0 ? costAt(priors, getInt(otherPositions, i)) : 0) +
        (j > 0 ? costAt(priors, getInt(otherPositions, j)) : 0);
      const cost =
        own +
        inline.always(
          costOf(
            solution,
            others + usize(i) * size,
            others + usize(j) * size,
            pivots,
            priors,
            least - own,
          ),
        );
      if (cost >= least) continue;
      least = cost;
      first = i;
      second = j;
    }
  }
  if (first > 0) flip(error, getInt(otherPositions, first));
  if (second > 0) flip(error, getInt(otherPositions, second));
  for (let at: usize = 0; isSolved && at < size; at += 8) {
    let bits =
      load<u64>(solution + at) ^
      load<u64>(others + usize(first) * size + at) ^
      load<u64>(others + usize(second) * size + at);
    for (; bits !== 0; bits &= bits - 1) flip(error, getInt(pivots, i32(at << 3) + i32(ctz(bits))));
  }
  release(start);
  return isSolved;
}
