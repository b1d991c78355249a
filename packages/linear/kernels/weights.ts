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

/**
 * Tallies word − entry for every entry of the table, then steps the word on, `steps` times. The word
 * counts in base p through the sums of `rows`, with its i32 `digits`: adding a row p times undoes it.
 */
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
    for (let i = 0; ; i++) {
      addScaled(word, rows + usize(i) * stride, 1, stride);
      const digit = u32(getInt(digits, i)) + 1;
      setInt(digits, i, digit === characteristic ? 0 : digit);
      if (digit !== characteristic) break;
    }
  }
}
