/** Counting words by weight. Rows take `stride` bytes, a multiple of 16. */
import { addScaled, characteristic, distance, getInt, order, setInt } from "@mc/field/kernels";

/** Each weight has four u32 counters, so that equal weights in a row do not wait for each other. */
function tally(counts: usize, weight: usize, counter: usize): void {
  const address = counts + (weight << 4) + (counter << 2);
  store<u32>(address, load<u32>(address) + 1);
}

function weight128(low: u64, high: u64, entry: usize): usize {
  return usize(popcnt(low ^ load<u64>(entry)) + popcnt(high ^ load<u64>(entry, 8)));
}

function tallyTable(word: usize, table: usize, entries: i32, stride: usize, counts: usize): void {
  if (order !== 2 || stride > 16 || entries < 4) {
    for (let i = 0; i < entries; i++)
      tally(counts, distance(word, table + usize(i) * stride, stride), i & 3);
    return;
  }
  const low = load<u64>(word);
  const high = load<u64>(word, 8);
  for (const end = table + (usize(entries) << 4); table < end; table += 64) {
    tally(counts, weight128(low, high, table), 0);
    tally(counts, weight128(low, high, table + 16), 1);
    tally(counts, weight128(low, high, table + 32), 2);
    tally(counts, weight128(low, high, table + 48), 3);
  }
}

/** The word counts in base p through the sums of `rows`, with its i32 `digits`: adding a row p times undoes it. */
function stepOn(word: usize, rows: usize, digits: usize, stride: usize): void {
  for (let i = 0; ; i++) {
    addScaled(word, rows + usize(i) * stride, 1, stride);
    const digit = u32(getInt(digits, i)) + 1;
    setInt(digits, i, digit === characteristic ? 0 : digit);
    if (digit !== characteristic) break;
  }
}

/** Tallies word − entry for every entry of the table, then steps the word on, `steps` times. */
export function countWeights(
  word: usize,
  rows: usize,
  digits: usize,
  steps: i32,
  table: usize,
  entries: i32,
  stride: usize,
  counts: usize,
): void {
  for (; steps > 0; steps--) {
    tallyTable(word, table, entries, stride, counts);
    stepOn(word, rows, digits, stride);
  }
}

/** For a bit and the low three bits of a pattern: +1 in each lane where the two add up to 1, and else −1. */
const SIGNS = memory.data(256, 16);

function hadamard(values: usize, bytes: usize): void {
  let gap: usize = 16;
  for (; gap << 2 <= bytes; gap <<= 2) {
    for (let at = values; at < values + bytes; at += 3 * gap) {
      for (const end = at + gap; at < end; at += 16) {
        const a = i16x8.add(v128.load(at), v128.load(at + gap));
        const b = i16x8.sub(v128.load(at), v128.load(at + gap));
        const c = i16x8.add(v128.load(at + 2 * gap), v128.load(at + 3 * gap));
        const d = i16x8.sub(v128.load(at + 2 * gap), v128.load(at + 3 * gap));
        v128.store(at, i16x8.add(a, c));
        v128.store(at + gap, i16x8.add(b, d));
        v128.store(at + 2 * gap, i16x8.sub(a, c));
        v128.store(at + 3 * gap, i16x8.sub(b, d));
      }
    }
  }
  for (let at = values; gap < bytes && at < values + gap; at += 16) {
    const a = v128.load(at);
    v128.store(at, i16x8.add(a, v128.load(at + gap)));
    v128.store(at + gap, i16x8.sub(a, v128.load(at + gap)));
  }
}

function tallyExcess(middle: usize, excess: i32, counter: usize): void {
  const address = middle + usize(excess << 3) + (counter << 2);
  store<u32>(address, load<u32>(address) + 1);
}

/**
 * As `countWeights`, for a binary code shorter than 2^15. The table is given by its columns, as i32
 * `patterns`, and one Hadamard transform gives ones less zeros for all its entries, in i16 `values`.
 */
export function countByTransform(
  word: usize,
  rows: usize,
  digits: usize,
  steps: i32,
  patterns: usize,
  entries: i32,
  stride: usize,
  counts: usize,
  length: i32,
  values: usize,
): void {
  for (let i = 0; i < 128; i++)
    store<i16>(SIGNS + usize(i << 1), i16(2 * (((i >> 6) + popcnt((i >> 3) & i & 7)) & 1) - 1));
  const bytes = usize(entries) << 1;
  const middle = counts + (usize(length) << 3);
  for (; steps > 0; steps--) {
    memory.fill(values, 0, bytes);
    for (let j = 0; j < length; j++) {
      const pattern = usize(getInt(patterns, j));
      const bit = usize(load<u8>(word + usize(j >> 3)) >> u8(j & 7)) & 1;
      const at = values + ((pattern >> 3) << 4);
      v128.store(
        at,
        i16x8.add(v128.load(at), v128.load(SIGNS + (bit << 7) + ((pattern & 7) << 4))),
      );
    }
    hadamard(values, bytes);
    for (let at = values; at < values + bytes; at += 16) {
      tallyExcess(middle, load<i16>(at, 0), 0);
      tallyExcess(middle, load<i16>(at, 2), 1);
      tallyExcess(middle, load<i16>(at, 4), 2);
      tallyExcess(middle, load<i16>(at, 6), 3);
      tallyExcess(middle, load<i16>(at, 8), 0);
      tallyExcess(middle, load<i16>(at, 10), 1);
      tallyExcess(middle, load<i16>(at, 12), 2);
      tallyExcess(middle, load<i16>(at, 14), 3);
    }
    stepOn(word, rows, digits, stride);
  }
}
