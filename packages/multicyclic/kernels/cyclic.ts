/**
 * Many words of a cyclic code, as polynomials of n coefficients each, one after another. The
 * generator g is monic, of degree r.
 */
import {
  addUnivariateProduct,
  allocate,
  bytesOf,
  copyRow,
  divide,
  firstBytes,
  packBits,
  unpackBits,
} from "@mc/field/kernels";

/** Words are divided this many at a time, so that none waits for its own last store. */
const TOGETHER = 16;

/** From binary words that start on a byte, to a byte for each bit. It may write 15 bytes too many. */
export function unpackWords(packed: usize, count: i32, n: i32, words: usize): void {
  for (; count > 0; count--, words += usize(n), packed += usize(n + 7) >> 3)
    unpackBits(words, packed, n);
}

/** The reverse, for the first n coefficients of words that lie `pitch` bytes apart. */
export function packWords(words: usize, count: i32, n: i32, pitch: usize, packed: usize): void {
  for (; count > 0; count--, words += pitch, packed += usize(n + 7) >> 3)
    packBits(packed, words, n);
}

/** Row c of `multiples` is c·(g − x^r), after enough zeros to make `width` bytes, a multiple of 32. */
function divideByTable(
  words: usize,
  count: i32,
  n: i32,
  r: i32,
  multiples: usize,
  width: usize,
): void {
  const end = words + usize(count * n);
  let length = 0;
  for (let word = words; word < end; word += usize(n)) {
    let own = n;
    while (own > length + 16 && !v128.any_true(v128.load(word + usize(own - 16)))) own -= 16;
    length = max(length, own);
  }
  for (let i = length - 1; i >= r; i--) {
    for (let top = words + usize(i); top < end; top += usize(n)) {
      let source = multiples + usize(load<u8>(top)) * width;
      let at = top - width;
      // The last 32 bytes need no loop, and most codes have no more.
      for (; at + 32 < top; at += 16, source += 16)
        v128.store(at, v128.xor(v128.load(at), v128.load(source)));
      v128.store(at, v128.xor(v128.load(at), v128.load(source)));
      v128.store(at, v128.xor(v128.load(at, 16), v128.load(source, 16)), 16);
    }
  }
}

/** Leaves in each word its remainder, and above that its quotient. `multiples` is 0 unless sums are XOR of bytes. */
export function divideWords(
  words: usize,
  count: i32,
  n: i32,
  g: usize,
  r: i32,
  multiples: usize,
): void {
  if (multiples !== 0) {
    for (; count > 0; count -= TOGETHER, words += usize(TOGETHER * n))
      divideByTable(words, min(count, TOGETHER), n, r, multiples, usize(r + 31) & ~31);
    return;
  }
  const quotient = allocate(bytesOf(n - r));
  for (; count > 0; count--, words += bytesOf(n)) {
    divide(words, n, g, r + 1, quotient);
    memory.copy(words + bytesOf(r), quotient, bytesOf(n - r));
  }
}

/** Adds to each word its message of n − r coefficients, times g. */
export function multiplyWords(
  words: usize,
  messages: usize,
  count: i32,
  n: i32,
  g: usize,
  r: i32,
): void {
  for (; count > 0; count--, words += bytesOf(n), messages += bytesOf(n - r))
    addUnivariateProduct(words, messages, n - r, g, r + 1);
}

/** Copies `count` runs of `bytes` each, and not a byte more. */
export function copyRuns(
  target: usize,
  targetPitch: usize,
  source: usize,
  sourcePitch: usize,
  count: i32,
  bytes: usize,
): void {
  const whole = bytes & ~15;
  const rest = firstBytes(bytes - whole);
  for (; count > 0; count--, target += targetPitch, source += sourcePitch) {
    copyRow(target, source, whole);
    v128.store(
      target + whole,
      v128.bitselect(v128.load(source + whole), v128.load(target + whole), rest),
    );
  }
}

/**
 * For r ≤ 32 where sums are XOR of bytes: adds x^r·m mod g to the r bytes before each message m
 * of k bytes. The register stays in two vectors, and takes four symbols a step.
 * `steps` holds 256 rows of 32 bytes for each j < 4: c·x^(r + j) mod g, after 32 − r zeros.
 */
export function addChecks(messages: usize, pitch: usize, count: i32, k: i32, steps: usize): void {
  const zero = i64x2.splat(0);
  for (; count > 0; count--, messages += pitch) {
    let low = zero;
    let high = zero;
    let at = messages + usize((k - 1) & ~3);
    let symbols = load<u32>(at) & (u32.MAX_VALUE >> (8 * (-k & 3)));
    while (symbols === 0 && at > messages) {
      at -= 4;
      symbols = load<u32>(at);
    }
    for (; at >= messages; at -= 4, symbols = load<u32>(at) ^ i32x4.extract_lane(high, 3)) {
      const a = steps + usize((symbols & 255) << 5);
      const b = steps + usize((symbols >> 3) & 8160);
      const c = steps + usize((symbols >> 11) & 8160);
      const d = steps + usize((symbols >> 19) & 8160);
      high = v128.xor(
        v128.xor(
          v128.xor(v128.shuffle<i32>(low, high, 3, 4, 5, 6), v128.load(a, 16)),
          v128.load(b, 8208),
        ),
        v128.xor(v128.load(c, 16400), v128.load(d, 24592)),
      );
      low = v128.xor(
        v128.xor(
          v128.xor(v128.shuffle<i32>(zero, low, 3, 4, 5, 6), v128.load(a)),
          v128.load(b, 8192),
        ),
        v128.xor(v128.load(c, 16384), v128.load(d, 24576)),
      );
    }
    v128.store(messages - 32, v128.xor(v128.load(messages - 32), low));
    v128.store(messages - 16, v128.xor(v128.load(messages - 16), high));
  }
}
