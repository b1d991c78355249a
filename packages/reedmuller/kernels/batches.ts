/** Decoding batches. Input is packed words if `hard`, else 2^m f32 ratios a word. Output is packed codewords. */
import { allocate, copyRow, distance, getInt } from "@mc/field/kernels";
import { decodeLanes, decodeLong, LANE_VARIABLES } from "./recursion";
import { loadWord, m, orBit, r, slotBytes, wordBytes } from "./words";

const ONE = 0x3f800000;

function inputBytes(hard: bool): usize {
  return hard ? wordBytes : usize(4) << usize(m);
}

/** Whether every one of some f32 is below 2^12 in size. As integers, infinities and NaN are the greatest. */
export function areModest(ratios: usize, bytes: usize): bool {
  let largest = i32x4.splat(0);
  for (let i = ratios; i < ratios + bytes; i += 16)
    largest = i32x4.max_u(largest, i32x4.shl(v128.load(i), 1));
  return i32x4.all_true(i32x4.lt_u(largest, i32x4.shl(f32x4.splat(4096), 1)));
}

/** The same 32 bits of four arrays that lie `gap` bytes apart. */
function loadAcross(address: usize, gap: usize): v128 {
  const pair = v128.load32_lane(address + gap, v128.load32_zero(address), 1);
  return v128.load32_lane(address + 3 * gap, v128.load32_lane(address + 2 * gap, pair, 2), 3);
}

function spreadBits(ratios: usize, slots: usize): void {
  for (let i = 0; i < 1 << m; i += 32, slots += 4) {
    let bits = loadAcross(slots, slotBytes);
    for (let j = min(32, 1 << m); j > 0; j--, ratios += 16, bits = i32x4.shr_u(bits, 1)) {
      v128.store(ratios, v128.or(i32x4.shl(bits, 31), i32x4.splat(ONE)));
    }
  }
}

function packSigns(slots: usize, signs: usize): void {
  const count = min(32, 1 << m);
  for (let i = 0; i < 1 << m; i += 32, slots += 4) {
    let bits = i32x4.splat(0);
    for (let j = 0; j < count; j++, signs += 16)
      bits = v128.or(i32x4.shr_u(bits, 1), v128.load(signs));
    bits = i32x4.shr_u(bits, 32 - count);
    v128.store32_lane(slots, bits, 0);
    v128.store32_lane(slots + slotBytes, bits, 1);
    v128.store32_lane(slots + 2 * slotBytes, bits, 2);
    v128.store32_lane(slots + 3 * slotBytes, bits, 3);
  }
}

/** Decodes four words. The input and the output have room for all four. */
function decodeFour(input: usize, hard: bool, codewords: usize, lanes: usize, slots: usize): void {
  const bytes = usize(16) << usize(m);
  if (hard) {
    for (let lane: usize = 0; lane < 4; lane++)
      loadWord(slots + lane * slotBytes, input + lane * wordBytes);
    spreadBits(lanes, slots);
  } else
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(lanes + i, loadAcross(input + (i >> 2), bytes >> 2));
  decodeLanes(r, m, lanes, lanes + bytes, lanes + 2 * bytes);
  packSigns(slots, lanes + bytes);
  for (let lane: usize = 0; lane < 4; lane++)
    copyRow(codewords + lane * wordBytes, slots + lane * slotBytes, wordBytes);
}

/** The ratios of one word as plain f32: the input itself, or its bits as ±1 in `buffer`. */
function ratiosOf(input: usize, hard: bool, buffer: usize): usize {
  if (!hard) return input;
  for (let i = 0; i < 1 << m; i += 4) {
    const bits = i32x4.splat(load<u8>(input + usize(i >> 3)) >> u8(i & 4));
    v128.store(
      buffer + (usize(i) << 2),
      v128.or(
        v128.and(i32x4.mul(bits, i32x4(1 << 31, 1 << 30, 1 << 29, 1 << 28)), i32x4.splat(1 << 31)),
        i32x4.splat(ONE),
      ),
    );
  }
  return buffer;
}

/** For m ≤ 10, the input and the output have room for a multiple of four words. */
export function decodeWords(input: usize, hard: bool, count: i32, codewords: usize): void {
  const lanes = allocate(usize(48) << usize(min(m, LANE_VARIABLES)));
  if (m <= LANE_VARIABLES) {
    const slots = allocate(4 * slotBytes);
    for (let i: usize = 0; i < usize(count); i += 4)
      decodeFour(input + i * inputBytes(hard), hard, codewords + i * wordBytes, lanes, slots);
    return;
  }
  const bytes = usize(4) << usize(m);
  const signs = allocate((hard ? 3 : 2) * bytes);
  for (; count > 0; count--, input += inputBytes(hard)) {
    decodeLong(r, m, ratiosOf(input, hard, signs + 2 * bytes), signs, signs + bytes, lanes);
    for (let i = signs; i < signs + bytes; i += 32, codewords++) {
      store<u8>(codewords, i32x4.bitmask(v128.load(i)) | (i32x4.bitmask(v128.load(i, 16)) << 4));
    }
  }
}

/** For each of four lanes, the total size of the ratios that the signs go against. */
function discrepancy(ratios: usize, signs: usize, bytes: usize): v128 {
  let sum = f32x4.splat(0);
  for (let i: usize = 0; i < bytes; i += 16)
    sum = f32x4.sub(
      sum,
      i32x4.min_s(v128.xor(v128.load(ratios + i), v128.load(signs + i)), i32x4.splat(0)),
    );
  return sum;
}

/** `permutations` holds, for each group of four and each position, the four i32 byte offsets of its ratios. */
function decodeBest(
  ratios: usize,
  permutations: usize,
  size: i32,
  codeword: usize,
  lanes: usize,
  costs: usize,
): void {
  const bytes = usize(16) << usize(m);
  let least = f32.POSITIVE_INFINITY;
  for (let first = 0; first < size; first += 4, permutations += bytes) {
    for (let i: usize = 0; i < bytes; i += 4)
      store<u32>(lanes + i, load<u32>(ratios + load<usize>(permutations + i)));
    decodeLanes(r, m, lanes, lanes + bytes, lanes + 2 * bytes);
    v128.store(costs, discrepancy(lanes, lanes + bytes, bytes));
    for (let lane = 0; lane < min(4, size - first); lane++) {
      if (load<f32>(costs + (usize(lane) << 2)) >= least) continue;
      least = load<f32>(costs + (usize(lane) << 2));
      memory.fill(codeword, 0, wordBytes);
      for (let i = lane; i < 4 << m; i += 4)
        orBit(codeword, getInt(permutations, i) >> 2, getInt(lanes + bytes, i) >>> 31);
    }
  }
}

/** Decodes each word under `size` automorphisms of the code, and keeps the likeliest codeword. */
export function decodeLists(
  input: usize,
  hard: bool,
  count: i32,
  codewords: usize,
  permutations: usize,
  size: i32,
): void {
  const lanes = allocate(usize(48) << usize(m));
  const buffer = allocate(usize(4) << usize(m));
  const costs = allocate(16);
  for (; count > 0; count--, input += inputBytes(hard), codewords += wordBytes) {
    decodeBest(ratiosOf(input, hard, buffer), permutations, size, codewords, lanes, costs);
  }
}

/** Sets a byte of `failed`, and clears the codeword, for each word that is farther than `radius` from it. */
export function rejectFar(
  words: usize,
  codewords: usize,
  count: i32,
  radius: i32,
  failed: usize,
): void {
  const slots = allocate(2 * slotBytes);
  for (let i: usize = 0; i < usize(count); i++, words += wordBytes, codewords += wordBytes) {
    loadWord(slots, words);
    loadWord(slots + slotBytes, codewords);
    if (distance(slots, slots + slotBytes, slotBytes) <= radius) continue;
    store<u8>(failed + i, 1);
    memory.fill(codewords, 0, wordBytes);
  }
}
