/**
 * Maps that are linear over GF(2), a byte at a time. A table holds, for each byte of the input and
 * each of its 256 values, the image in `pitch` bytes: 4, or a multiple of 16. An output may be
 * written up to 15 bytes past its end.
 */

function smallImage(word: usize, bytes: usize, table: usize): u32 {
  let image: u32 = 0;
  for (let i: usize = 0; i < bytes; i++, table += 1024)
    image ^= load<u32>(table + (usize(load<u8>(word + i)) << 2));
  return image;
}

export function applyMap(
  input: usize,
  count: i32,
  inputBytes: usize,
  table: usize,
  pitch: usize,
  output: usize,
  outputBytes: usize,
): void {
  for (; count > 0; count--, input += inputBytes, output += outputBytes) {
    if (pitch === 4) {
      store<u32>(output, smallImage(input, inputBytes, table));
      continue;
    }
    for (let at: usize = 0; at < pitch; at += 16) {
      let sum = i64x2.splat(0);
      for (let i: usize = 0; i < inputBytes; i++)
        sum = v128.xor(
          sum,
          v128.load(table + ((i << 8) + usize(load<u8>(input + i))) * pitch + at),
        );
      v128.store(output + at, sum);
    }
  }
}

/**
 * Corrects words in place. `table` maps a word to its syndrome, with a pitch of 4. For each syndrome,
 * `errors` has a byte that is 1 if it can be corrected, and then the error. A failed word becomes zero.
 */
export function correctBySyndromes(
  words: usize,
  count: i32,
  bytes: usize,
  table: usize,
  errors: usize,
  failed: usize,
): void {
  for (let i = 0; i < count; i++, words += bytes) {
    const entry = errors + usize(smallImage(words, bytes, table)) * (bytes + 1);
    const isKnown = load<u8>(entry);
    store<u8>(failed + usize(i), isKnown ^ 1);
    for (let j: usize = 0; j < bytes; j++)
      store<u8>(words + j, (load<u8>(words + j) ^ load<u8>(entry + j, 1)) * isKnown);
  }
}
