/**
 * Number-theoretic transforms modulo one of three primes below 2^31, on four u32 lanes. They stop at
 * factors x⁴ − w, so that no level has to work across the lanes of a vector.
 */
import { getInt, reserve, setInt } from "./memory";

let prime: u32 = 0;
/** 1/prime mod 2^32. */
let inverse: u32 = 0;
/** For each block: its twiddle w, and ⌊w·2^32/prime⌋. Blocks 2i and 2i + 1 have the square roots of ±w[i]. */
let twiddles: usize = 0;

export function transformPrime(index: i32): u32 {
  return index === 0 ? 2013265921 : index === 1 ? 1811939329 : 2113929217;
}

export function powerMod(x: u64, e: u32, modulus: u64): u32 {
  let result: u64 = 1;
  for (; e !== 0; e >>= 1, x = (x * x) % modulus) if (e & 1) result = (result * x) % modulus;
  return u32(result);
}

/** x/2^32, for x < prime·2^32. */
function reduce(x: u64): u32 {
  const rest = u32(x >> 32) - u32((u64(u32(x) * inverse) * u64(prime)) >> 32);
  return min(rest, rest + prime);
}

/** For each prime, 2^32 times a root of unity of each order 2^j, with the last for j = 25. */
const ROOTS = memory.data(3 * 26 * 4);

/** Chooses a prime, and allocates the twiddles for so many vectors, a power of 2. */
export function prepareTransforms(index: i32, vectors: i32): void {
  prime = transformPrime(index);
  inverse = prime;
  for (let i = 0; i < 4; i++) inverse *= 2 - prime * inverse;
  const roots = ROOTS + usize(index) * 26 * 4;
  if (getInt(roots, 0) === 0) {
    const generator = index === 0 ? 31 : index === 1 ? 13 : 5;
    for (let j = 0; j < 26; j++)
      setInt(roots, j, u32((u64(powerMod(generator, (prime - 1) >> j, prime)) << 32) % u64(prime)));
  }
  const count = max(1, vectors >> 1);
  twiddles = reserve(usize(count) << 3);
  setInt(twiddles, 1, getInt(roots, 0));
  for (let half = 1, j = 2; half < count; half <<= 1, j++) {
    for (let i = 0; i < half; i++)
      setInt(
        twiddles,
        2 * (half + i) + 1,
        reduce(u64(getInt(twiddles, 2 * i + 1)) * u64(getInt(roots, j))),
      );
  }
  // So far the odd entries hold w·2^32 mod prime, which gives both numbers with no division.
  for (let i = 0; i < count; i++) {
    const scaled = u32(getInt(twiddles, 2 * i + 1));
    setInt(twiddles, 2 * i, reduce(u64(scaled)));
    setInt(twiddles, 2 * i + 1, (0 - scaled) * inverse);
  }
}

export function lowered(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

export function difference(x: v128, y: v128, p: v128): v128 {
  const rest = i32x4.sub(x, y);
  return i32x4.min_u(rest, i32x4.add(rest, p));
}

function highWords(low: v128, high: v128): v128 {
  return v128.shuffle<i32>(low, high, 1, 3, 5, 7);
}

/** x·w mod p for any u32 x, by Shoup's method, with ratio = ⌊w·2^32/p⌋. */
export function timesConstant(x: v128, w: v128, ratio: v128, p: v128): v128 {
  const quotient = highWords(
    i64x2.extmul_low_i32x4_u(x, ratio),
    i64x2.extmul_high_i32x4_u(x, ratio),
  );
  return lowered(i32x4.sub(i32x4.mul(x, w), i32x4.mul(quotient, p)), p);
}

/** Blocks of up to this many bytes go a level at a time, and larger ones by halves, to stay in the cache. */
const CACHED: usize = 8192;

/** `blocks` blocks from `block` on, each of twice `half` bytes. */
function split(at: usize, half: usize, block: usize, blocks: usize): void {
  const p = i32x4.splat(prime);
  for (let entry = twiddles + (block << 3); blocks > 0; blocks--, entry += 8, at += half) {
    const w = v128.load_splat<u32>(entry);
    const ratio = v128.load_splat<u32>(entry, 4);
    for (const end = at + half; at < end; at += 16) {
      const x = v128.load(at);
      const y = inline.always(timesConstant(v128.load(at + half), w, ratio, p));
      v128.store(at, lowered(i32x4.add(x, y), p));
      v128.store(at + half, difference(x, y, p));
    }
  }
}

/** Twice the inverse of `split`. Within each power of 2, the twiddles in reverse are the negated inverses. */
function join(at: usize, half: usize, block: usize, blocks: usize): void {
  const p = i32x4.splat(prime);
  for (; blocks > 0; blocks--, block++, at += half) {
    const entry = twiddles + ((block ^ ((usize.MAX_VALUE >> 1) >> clz(block | 1))) << 3);
    const w = i32x4.splat(block === 0 ? prime - 1 : load<u32>(entry));
    const ratio = i32x4.splat(block === 0 ? ~load<u32>(entry, 4) : load<u32>(entry, 4));
    for (const end = at + half; at < end; at += 16) {
      const x = v128.load(at);
      const y = v128.load(at + half);
      v128.store(at, lowered(i32x4.add(x, y), p));
      v128.store(
        at + half,
        inline.always(timesConstant(i32x4.add(i32x4.sub(y, x), p), w, ratio, p)),
      );
    }
  }
}

export function transform(data: usize, bytes: usize, block: usize): void {
  if (bytes > CACHED) {
    split(data, bytes >> 1, block, 1);
    transform(data, bytes >> 1, 2 * block);
    transform(data + (bytes >> 1), bytes >> 1, 2 * block + 1);
  } else
    for (let blocks: usize = 1; bytes > 16; bytes >>= 1, blocks <<= 1)
      split(data, bytes >> 1, block * blocks, blocks);
}

/** The inverse, times the number of vectors. */
export function transformBack(data: usize, bytes: usize, block: usize): void {
  if (bytes > CACHED) {
    transformBack(data, bytes >> 1, 2 * block);
    transformBack(data + (bytes >> 1), bytes >> 1, 2 * block + 1);
    join(data, bytes >> 1, block, 1);
  } else
    for (let half: usize = 16, blocks = bytes >> 5; half < bytes; half <<= 1, blocks >>= 1)
      join(data, half, block * blocks, blocks);
}

/** target += a·b/2^32, each vector modulo its own x⁴ − w. */
export function addPointwise(target: usize, a: usize, b: usize, bytes: usize): void {
  const p = i32x4.splat(prime);
  const reciprocal = i32x4.splat(inverse);
  for (let at: usize = 0; at < bytes; at += 16) {
    const entry = twiddles + ((at >> 5) << 3);
    const y = v128.load(b + at);
    let wrapped = timesConstant(y, v128.load_splat<u32>(entry), v128.load_splat<u32>(entry, 4), p);
    if (at & 16) wrapped = i32x4.sub(p, wrapped);
    const x0 = v128.load_splat<u32>(a + at);
    const x1 = v128.load_splat<u32>(a + at, 4);
    const x2 = v128.load_splat<u32>(a + at, 8);
    const x3 = v128.load_splat<u32>(a + at, 12);
    const y1 = v128.shuffle<i32>(wrapped, y, 3, 4, 5, 6);
    const y2 = v128.shuffle<i32>(wrapped, y, 2, 3, 4, 5);
    const y3 = v128.shuffle<i32>(wrapped, y, 1, 2, 3, 4);
    const low = i64x2.add(
      i64x2.add(i64x2.extmul_low_i32x4_u(x0, y), i64x2.extmul_low_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_low_i32x4_u(x2, y2), i64x2.extmul_low_i32x4_u(x3, y3)),
    );
    const high = i64x2.add(
      i64x2.add(i64x2.extmul_high_i32x4_u(x0, y), i64x2.extmul_high_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_high_i32x4_u(x2, y2), i64x2.extmul_high_i32x4_u(x3, y3)),
    );
    // Montgomery's reduction.
    const m = i32x4.mul(v128.shuffle<i32>(low, high, 0, 2, 4, 6), reciprocal);
    const excess = highWords(i64x2.extmul_low_i32x4_u(m, p), i64x2.extmul_high_i32x4_u(m, p));
    const product = difference(lowered(highWords(low, high), p), excess, p);
    v128.store(target + at, lowered(i32x4.add(v128.load(target + at), product), p));
  }
}
