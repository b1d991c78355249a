/**
 * The (u | u + v) recursion on log-likelihood ratios.
 *
 * A node of RM(r, m) reads 2^m ratios, and writes 2^m signs: f32 with only the sign bit, set for 1.
 * In `decodeLanes` each is a vector of four f32, one for each of four words. Halves are contiguous,
 * so the steps between nodes are the same for one long word, which `decodeLong` takes as plain f32.
 */

/** Whether ratios combine as probabilities do. If not, min-sum keeps the guarantee of t errors. */
let probabilistic = false;
let firstOrderLeaves = false;

/** The sign bits. It is a variable because engines rebuild a vector constant at each use, even in a loop. */
let SIGN = i32x4.splat(0);

export function setRule(soft: bool, leaves: bool): void {
  probabilistic = soft;
  firstOrderLeaves = leaves;
  SIGN = i32x4.splat(i32.MIN_VALUE);
}

/** The square root of ln(1 + e^−x), nearly: the fourth power of a line has the same value and slope at 0. */
function rootOfCorrection(x: v128): v128 {
  const line = i32x4.max_s(
    f32x4.sub(f32x4.splat(0.91244), f32x4.mul(x, f32x4.splat(0.16455))),
    i32x4.splat(0),
  );
  return f32x4.mul(line, line);
}

/** The ratios of v, the sum of the two halves, by min-sum. Sizes are compared as integers, which is faster. */
function leastOfHalves(target: usize, ratios: usize, half: usize): void {
  const sign = SIGN;
  for (let i = ratios; i < ratios + half; i += 16, target += 16) {
    const a = v128.load(i);
    const b = v128.load(i + half);
    v128.store(
      target,
      v128.or(
        i32x4.min_s(v128.andnot(a, sign), v128.andnot(b, sign)),
        v128.and(v128.xor(a, b), sign),
      ),
    );
  }
}

/** The same with the correction that makes them probabilities. */
function convolveHalves(target: usize, ratios: usize, half: usize): void {
  const sign = SIGN;
  for (let i = ratios; i < ratios + half; i += 16, target += 16) {
    const a = v128.load(i);
    const b = v128.load(i + half);
    const x = v128.andnot(a, sign);
    const y = v128.andnot(b, sign);
    const least = i32x4.min_s(x, y);
    const far = rootOfCorrection(f32x4.add(x, y));
    const near = rootOfCorrection(v128.andnot(f32x4.sub(x, y), sign));
    const corrected = f32x4.add(least, f32x4.mul(f32x4.sub(far, near), f32x4.add(far, near)));
    // The floor keeps the sign of a tiny ratio from being lost in rounding.
    const size = i32x4.max_s(corrected, f32x4.mul(least, f32x4.splat(0.03125)));
    v128.store(target, v128.or(size, v128.and(v128.xor(a, b), sign)));
  }
}

function ratiosOfSum(target: usize, ratios: usize, half: usize): void {
  if (probabilistic) convolveHalves(target, ratios, half);
  else leastOfHalves(target, ratios, half);
}

/** The ratios of u, once v is decided. */
function ratiosOfFirst(target: usize, ratios: usize, v: usize, half: usize): void {
  for (let i: usize = 0; i < half; i += 16) {
    v128.store(
      target + i,
      f32x4.add(v128.load(ratios + i), v128.xor(v128.load(ratios + half + i), v128.load(v + i))),
    );
  }
}

function combine(signs: usize, half: usize): void {
  for (let i = signs; i < signs + half; i += 16)
    v128.store(i + half, v128.xor(v128.load(i), v128.load(i + half)));
}

function decodeRepetition(ratios: usize, signs: usize, bytes: usize): void {
  let sum = f32x4.splat(0);
  for (let i: usize = 0; i < bytes; i += 16) sum = f32x4.add(sum, v128.load(ratios + i));
  sum = v128.and(sum, SIGN);
  for (let i: usize = 0; i < bytes; i += 16) v128.store(signs + i, sum);
}

/** Takes the signs as they are. With a parity check that fails, flips the first of the least reliable. */
function decodeSigns(ratios: usize, signs: usize, bytes: usize, checked: bool): void {
  const sign = SIGN;
  let parity = i32x4.splat(0);
  let least = v128.not(sign);
  for (let i: usize = 0; checked && i < bytes; i += 16) {
    parity = v128.xor(parity, v128.load(ratios + i));
    least = i32x4.min_s(least, v128.andnot(v128.load(ratios + i), sign));
  }
  for (let i: usize = 0; i < bytes; i += 16) {
    const ratio = v128.load(ratios + i);
    const flip = v128.and(parity, i32x4.eq(least, v128.andnot(ratio, sign)));
    parity = v128.xor(parity, flip);
    v128.store(signs + i, v128.and(v128.xor(ratio, flip), sign));
  }
}

/** The Hadamard transform over whole vectors, from `source` into `target`. */
function hadamard(target: usize, source: usize, bytes: usize): void {
  for (let step: usize = 16; step < bytes; step <<= 1, source = target) {
    for (let block: usize = 0; block < bytes; block += 2 * step) {
      for (let i = block; i < block + step; i += 16) {
        const a = v128.load(source + i);
        const b = v128.load(source + i + step);
        v128.store(target + i, f32x4.add(a, b));
        v128.store(target + i + step, f32x4.sub(a, b));
      }
    }
  }
}

/** Maximum likelihood for RM(1, m): the largest correlation names the affine function. */
function decodeFirstOrder(ratios: usize, signs: usize, bytes: usize): void {
  hadamard(signs, ratios, bytes);
  let best = f32x4.splat(0);
  let index = i32x4.splat(0);
  for (let i: usize = 0; i < bytes; i += 16) {
    const better = i32x4.gt_s(f32x4.abs(v128.load(signs + i)), f32x4.abs(best));
    best = v128.bitselect(v128.load(signs + i), best, better);
    index = v128.bitselect(i32x4.splat(i32(i >> 4)), index, better);
  }
  v128.store(signs, v128.and(best, SIGN));
  for (let done: usize = 16; done < bytes; done <<= 1, index = i32x4.shr_u(index, 1)) {
    const flip = i32x4.shl(index, 31);
    for (let i = signs; i < signs + done; i += 16)
      v128.store(i + done, v128.xor(v128.load(i), flip));
  }
}

/** `scratch` has room for as many ratios again. */
export function decodeLanes(r: i32, m: i32, ratios: usize, signs: usize, scratch: usize): void {
  const bytes = usize(16) << usize(m);
  const half = bytes >> 1;
  if (r === 0) decodeRepetition(ratios, signs, bytes);
  else if (r >= m - 1) decodeSigns(ratios, signs, bytes, r < m);
  else if (r === 1 && firstOrderLeaves) decodeFirstOrder(ratios, signs, bytes);
  else {
    ratiosOfSum(scratch, ratios, half);
    decodeLanes(r - 1, m - 1, scratch, signs + half, scratch + half);
    ratiosOfFirst(scratch, ratios, signs + half, half);
    decodeLanes(r, m - 1, scratch, signs, scratch + half);
    combine(signs, half);
  }
}

/** Nodes up to this m are handed to `decodeLanes`, in one lane. */
export const LANE_VARIABLES = 10;

/** The last two variables lie within a vector, so the transform finishes on each vector by itself. */
function decodeLongFirstOrder(ratios: usize, signs: usize, bytes: usize): void {
  hadamard(signs, ratios, bytes);
  let best: f32 = 0;
  let index = 0;
  for (let i = 0; i < i32(bytes >> 2); i++) {
    const at = signs + (usize(i & ~3) << 2);
    const odd: f32 = i & 1 ? -1 : 1;
    const low = load<f32>(at) + odd * load<f32>(at, 4);
    const high = load<f32>(at, 8) + odd * load<f32>(at, 12);
    const correlation = i & 2 ? low - high : low + high;
    if (abs(correlation) <= abs(best)) continue;
    best = correlation;
    index = i;
  }
  for (let i = 0; i < i32(bytes >> 2); i++)
    store<i32>(signs + (usize(i) << 2), (popcnt(i & index) + i32(best < 0)) << 31);
}

export function decodeLong(
  r: i32,
  m: i32,
  ratios: usize,
  signs: usize,
  scratch: usize,
  lanes: usize,
): void {
  const bytes = usize(4) << usize(m);
  const half = bytes >> 1;
  if (m <= LANE_VARIABLES) {
    for (let i: usize = 0; i < bytes; i += 4)
      v128.store(lanes + 4 * i, v128.load32_splat(ratios + i));
    decodeLanes(r, m, lanes, lanes + 4 * bytes, lanes + 8 * bytes);
    for (let i: usize = 0; i < bytes; i += 4)
      store<u32>(signs + i, load<u32>(lanes + 4 * (bytes + i)));
  } else if (r === 1 && firstOrderLeaves) decodeLongFirstOrder(ratios, signs, bytes);
  else {
    if (r === 0) memory.fill(signs + half, 0, half);
    else {
      ratiosOfSum(scratch, ratios, half);
      decodeLong(r - 1, m - 1, scratch, signs + half, scratch + half, lanes);
    }
    ratiosOfFirst(scratch, ratios, signs + half, half);
    decodeLong(min(r, m - 1), m - 1, scratch, signs, scratch + half, lanes);
    combine(signs, half);
  }
}
