/**
 * The rows of a collision search, and the scan for a near one. Over GF(3) and GF(4) each 16 bytes
 * hold 64 entries as two planes: a u64 of their low bits, then one of their high bits.
 */
import { addScaled, copyRow, distance, order } from "@mc/field/kernels";

export function hasPlanes(): bool {
  return order === 3 || order === 4;
}

/** From `bytes` entries of a byte each, a multiple of 16, into zeroed planes. */
export function toPlanes(target: usize, source: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) {
    const at = target + ((i >> 6) << 4) + ((i & 63) >> 3);
    store<u16>(at, i8x16.bitmask(i8x16.shl(v128.load(source + i), 7)));
    store<u16>(at, i8x16.bitmask(i8x16.shl(v128.load(source + i), 6)), 8);
  }
}

export function addRows(target: usize, a: usize, b: usize, bytes: usize): void {
  if (order === 2 || order === 4) {
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(target + i, v128.xor(v128.load(a + i), v128.load(b + i)));
  } else if (order === 3) {
    for (let i: usize = 0; i < bytes; i += 16) {
      const mixed =
        (load<u64>(a + i) | load<u64>(b + i, 8)) ^ (load<u64>(a + i, 8) | load<u64>(b + i));
      store<u64>(target + i, (load<u64>(a + i, 8) | load<u64>(b + i, 8)) ^ mixed);
      store<u64>(target + i, (load<u64>(a + i) | load<u64>(b + i)) ^ mixed, 8);
    }
  } else {
    copyRow(target, a, bytes);
    addScaled(target, b, 1, bytes);
  }
}

function inBits(low: u64, high: u64, at: usize): i64 {
  return i64(popcnt(low ^ load<u64>(at)) + popcnt(high ^ load<u64>(at, 8)));
}

function inPlanes(low: u64, high: u64, at: usize): i64 {
  return i64(popcnt((low ^ load<u64>(at)) | (high ^ load<u64>(at, 8))));
}

export function rowDistance(x: usize, y: usize, bytes: usize): i32 {
  if (!hasPlanes()) return distance(x, y, bytes);
  let count: i64 = 0;
  for (let i: usize = 0; i < bytes; i += 16)
    count += inPlanes(load<u64>(x + i), load<u64>(x + i, 8), y + i);
  return i32(count);
}

/**
 * Passes over rows from `at` on whose first 32 bytes already differ from the probe's in `limit` entries
 * or more. It may stop early, or past `end`: up to three rows after that are read. For q ≤ 4.
 */
export function skipFar(probe: usize, at: usize, end: usize, bytes: usize, limit: i64): usize {
  const a = load<u64>(probe);
  const b = load<u64>(probe, 8);
  if (bytes === 16 && order === 2) {
    while (
      at < end &&
      ((inBits(a, b, at) - limit) |
        (inBits(a, b, at + 16) - limit) |
        (inBits(a, b, at + 32) - limit) |
        (inBits(a, b, at + 48) - limit)) >=
        0
    )
      at += 64;
  } else if (bytes === 16) {
    while (
      at < end &&
      ((inPlanes(a, b, at) - limit) |
        (inPlanes(a, b, at + 16) - limit) |
        (inPlanes(a, b, at + 32) - limit) |
        (inPlanes(a, b, at + 48) - limit)) >=
        0
    )
      at += 64;
  } else {
    const c = load<u64>(probe, 16);
    const d = load<u64>(probe, 24);
    if (order === 2)
      while (at < end && inBits(a, b, at) + inBits(c, d, at + 16) >= limit) at += bytes;
    else while (at < end && inPlanes(a, b, at) + inPlanes(c, d, at + 16) >= limit) at += bytes;
  }
  return at;
}
