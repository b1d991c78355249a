/**
 * Meeting in the middle: every way to pick items at distinct positions whose keys cancel.
 *
 * An item is a multiple of one position's row: a 16-byte key, then a tail. The q − 1 items of
 * each position are consecutive. A choice is an i32 item for each of some ascending positions.
 * The sums of all choices of the last positions go in a table, by key. Each choice of the first
 * positions then probes it, and the weight of a match is the distance between the two tails.
 */
import {
  addScaled,
  allocate,
  copyRow,
  distance,
  getEntry,
  getInt,
  order,
  setInt,
} from "@mc/field/kernels";

const KEY: usize = 16;

let items: usize = 0;
let itemBytes: usize = 0;
let positionCount: i32 = 0;
/** For a choice: the position of each item, and the partial sums, of which the first is zero. */
let positions: usize = 0;
let sums: usize = 0;

let keyLength: i32 = 0;
/** Where each key's entries start. Within a key, they descend by their first position. */
let buckets: usize = 0;
let firstPositions: usize = 0;
let ranks: usize = 0;
let tails: usize = 0;

export function setItems(list: usize, bytes: usize, count: i32): void {
  items = list;
  itemBytes = bytes;
  positionCount = count;
}

function sumAt(level: i32): usize {
  return sums + usize(level) * itemBytes;
}

function setItem(choice: usize, level: i32, item: i32, position: i32): void {
  setInt(choice, level, item);
  setInt(positions, level, position);
  const before = sumAt(level);
  const source = items + usize(item) * itemBytes;
  if (order === 2) {
    for (let i: usize = 0; i < itemBytes; i += 16)
      v128.store(before + itemBytes + i, v128.xor(v128.load(before + i), v128.load(source + i)));
  } else {
    copyRow(before + itemBytes, before, itemBytes);
    addScaled(before + itemBytes, source, 1, itemBytes);
  }
}

function begin(choice: usize, size: i32): void {
  positions = allocate(usize(size) << 2);
  sums = allocate(usize(size + 1) * itemBytes);
  for (let level = 0; level < size; level++)
    setItem(choice, level, getInt(choice, level), getInt(choice, level) / i32(order - 1));
}

/** Steps to the next choice below position `end`, if any. A monic choice starts with a coefficient of 1. */
function advance(choice: usize, size: i32, end: i32, monic: bool): bool {
  const units = i32(order - 1);
  for (let level = size - 1; level >= 0; level--) {
    let position = getInt(positions, level);
    const item = monic && level === 0 ? (position + 1) * units : getInt(choice, level) + 1;
    if (item === (position + 1) * units) position++;
    if (position + size - level > end) continue;
    setItem(choice, level, item, position);
    while (++level < size) setItem(choice, level, ++position * units, position);
    return true;
  }
  return false;
}

function bucketOf(sum: usize): i32 {
  if (order === 2) return load<i32>(sum);
  let index = 0;
  for (let i = 0; i < keyLength; i++) index = index * i32(order) + i32(getEntry(sum, i));
  return index;
}

/** Tabulates the `entries` choices of `size` positions from `from` on, by a counting sort. */
export function buildTable(
  size: i32,
  from: i32,
  entries: i32,
  symbols: i32,
  bucketCount: i32,
): void {
  const tail = itemBytes - KEY;
  const choice = allocate(usize(size) << 2);
  keyLength = symbols;
  buckets = allocate(usize(bucketCount + 1) << 2);
  firstPositions = allocate(usize(entries) << 2);
  ranks = allocate(usize(entries) << 2);
  tails = allocate(usize(entries) * tail);
  for (let pass = 0; pass < 2; pass++) {
    for (let level = 0; level < size; level++)
      setInt(choice, level, (from + level) * i32(order - 1));
    begin(choice, size);
    for (let rank = 0; rank < entries; rank++, advance(choice, size, positionCount, false)) {
      const bucket = bucketOf(sumAt(size));
      const entry = getInt(buckets, bucket) + (pass === 0 ? 1 : -1);
      setInt(buckets, bucket, entry);
      if (pass === 0) continue;
      setInt(firstPositions, entry, size === 0 ? positionCount : getInt(positions, 0));
      setInt(ranks, entry, rank);
      copyRow(tails + usize(entry) * tail, sumAt(size) + KEY, tail);
    }
    if (pass === 0)
      for (let i = 1; i <= bucketCount; i++)
        setInt(buckets, i, getInt(buckets, i) + getInt(buckets, i - 1));
  }
}

/** Over GF(2), the first entry whose leading 256 bits leave it a chance. The probe's stay in registers. */
function nextPromising(
  entry: i32,
  end: i32,
  last: i32,
  probe: usize,
  tail: usize,
  lightest: i32,
): i32 {
  const a = load<u64>(probe);
  const b = load<u64>(probe, 8);
  const c = load<u64>(probe, 16);
  const d = load<u64>(probe, 24);
  const starts = firstPositions;
  for (
    let at = tails + usize(entry) * tail;
    entry < end && getInt(starts, entry) > last;
    entry++, at += tail
  ) {
    let weight = popcnt(a ^ load<u64>(at)) + popcnt(b ^ load<u64>(at, 8));
    if (tail > 16) weight += popcnt(c ^ load<u64>(at, 16)) + popcnt(d ^ load<u64>(at, 24));
    if (i32(weight) < lightest) break;
  }
  return entry;
}

/** The least distance below `lightest` to an entry that starts after position `last`, with its rank in `found`. */
function match(sum: usize, last: i32, lightest: i32, found: usize): i32 {
  const tail = itemBytes - KEY;
  const bucket = bucketOf(sum);
  const end = getInt(buckets, bucket + 1);
  for (let entry = getInt(buckets, bucket); entry < end; entry++) {
    if (order === 2 && tail > 0) entry = nextPromising(entry, end, last, sum + KEY, tail, lightest);
    if (entry === end || getInt(firstPositions, entry) <= last) break;
    const weight = distance(sum + KEY, tails + usize(entry) * tail, tail);
    if (weight >= lightest) continue;
    lightest = weight;
    setInt(found, 0, getInt(ranks, entry));
  }
  return lightest;
}

/**
 * Probes with `count` monic choices from `choice` on. Returns the least tail weight, or `lightest`
 * if none is below it. `found` gets the first such match: the entry's rank, then the choice.
 */
export function probe(
  choice: usize,
  size: i32,
  end: i32,
  count: i32,
  lightest: i32,
  found: usize,
): i32 {
  begin(choice, size);
  do {
    const weight = match(sumAt(size), getInt(positions, size - 1), lightest, found);
    if (weight < lightest) memory.copy(found + 4, choice, usize(size) << 2);
    lightest = weight;
  } while (--count > 0 && advance(choice, size, end, true));
  return lightest;
}
