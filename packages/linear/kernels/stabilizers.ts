/**
 * What a quotient adds to `clusters.ts`: tags that tell which words count, and stabilizers that ban positions.
 * A position costs `unit` and its rank. A word may spend on each stabilizer half the cost of all its positions.
 */
import { allocate, getInt, reserve, setInt, xorRow } from "@mc/field/kernels";
import { bytes, maskAt, masksOf, toggle } from "./masks";

let tags: usize = 0;
let tagBytes: usize = 0;
let masks: usize = 0;
let starts: usize = 0;
let members: usize = 0;
let ranks: usize = 0;
let unit: i32 = 0;
let rankCount: i32 = 0;
let allowances: usize = 0;
/** Mask i holds the positions of rank i or more. */
let rankMasks: usize = 0;
/** The positions that no stabilizer bans from the start. */
export let affordable: usize = 0;

export function clearStabilizers(length: i32): void {
  tagBytes = 0;
  starts = allocate(usize(length + 1) << 2);
  affordable = reserve(bytes);
  memory.fill(affordable, 255, bytes);
}

/** After `setChecks`. The lists give the stabilizers of each position. */
export function setStabilizers(
  length: i32,
  count: i32,
  startList: usize,
  memberList: usize,
  rankList: usize,
  distinctRanks: i32,
  cost: i32,
): void {
  starts = startList;
  members = memberList;
  masks = masksOf(starts, members, count, length);
  ranks = rankList;
  rankCount = distinctRanks;
  unit = cost;
  allowances = allocate(usize(count) << 2);
  rankMasks = allocate(usize(rankCount + 1) * bytes);
  for (let j = 0; j < length; j++) {
    spend(j, -1);
    toggle(maskAt(rankMasks, getInt(ranks, j)), j, true);
  }
  for (let rank = rankCount - 1; rank > 0; rank--)
    xorRow(maskAt(rankMasks, rank - 1), maskAt(rankMasks, rank), bytes);
  for (let i = 0; i < count; i++) {
    setInt(allowances, i, getInt(allowances, i) >> 1);
    banIn(i, affordable);
  }
}

/** A row for each position. */
export function setTags(list: usize, bytesEach: usize): void {
  tags = list;
  tagBytes = bytesEach;
}

/** Whether the word with these i32 positions counts: its tags, if there are any, must not cancel. */
export function counts(positions: usize, weight: i32): bool {
  for (let at: usize = 0; at < tagBytes; at += 16) {
    let sum = i64x2.splat(0);
    for (let i = 0; i < weight; i++)
      sum = v128.xor(sum, v128.load(tags + usize(getInt(positions, i)) * tagBytes + at));
    if (v128.any_true(sum)) return true;
  }
  return tagBytes === 0;
}

/** With `sign` −1, it takes the position back. */
export function spend(position: i32, sign: i32): void {
  for (let at = getInt(starts, position); at < getInt(starts, position + 1); at++) {
    const i = getInt(members, at);
    setInt(allowances, i, getInt(allowances, i) - sign * (unit + getInt(ranks, position)));
  }
}

function banIn(stabilizer: i32, free: usize): void {
  const rank = max(0, getInt(allowances, stabilizer) - unit + 1);
  if (rank >= rankCount) return;
  const own = maskAt(masks, stabilizer);
  const dear = maskAt(rankMasks, rank);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(
      free + at,
      v128.andnot(v128.load(free + at), v128.and(v128.load(own + at), v128.load(dear + at))),
    );
}

/** Takes out of `free` what the stabilizers of a position can no longer afford. */
export function banDear(position: i32, free: usize): void {
  for (let at = getInt(starts, position); at < getInt(starts, position + 1); at++)
    inline.always(banIn(getInt(members, at), free));
}
