/** Sets of positions as masks of `bytes` bytes each. A list of lists is the i32 starts, then the i32 members. */
import { allocate, getInt } from "@mc/field/kernels";

export let bytes: usize = 0;

export function setLength(length: i32): void {
  bytes = usize((length + 127) >> 7) << 4;
}

export function holds(mask: usize, position: i32): bool {
  return ((i32(load<u8>(mask + usize(position >> 3))) >> (position & 7)) & 1) !== 0;
}

export function maskAt(masks: usize, i: i32): usize {
  return masks + usize(i) * bytes;
}

export function toggle(mask: usize, position: i32, on: bool): void {
  const at = mask + usize(position >> 3);
  const bit = u8(1) << u8(position & 7);
  store<u8>(at, on ? load<u8>(at) | bit : load<u8>(at) & ~bit);
}

/** From the lists that each position is in. */
export function masksOf(starts: usize, members: usize, count: i32, length: i32): usize {
  const masks = allocate(usize(count) * bytes);
  for (let j = 0; j < length; j++)
    for (let at = getInt(starts, j); at < getInt(starts, j + 1); at++)
      toggle(maskAt(masks, getInt(members, at)), j, true);
  return masks;
}
