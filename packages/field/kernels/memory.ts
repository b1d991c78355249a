/**
 * A stack of zeroed blocks in linear memory. Each block is 16-byte aligned and followed by 16
 * spare bytes, so a vector load or store may run over its end.
 */

let top: usize = (__heap_base + 15) & ~15;

export function allocate(bytes: usize): usize {
  const block = top;
  top += (bytes + 31) & ~15;
  const missing = i32(top >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0) unreachable();
  memory.fill(block, 0, top - block);
  return block;
}

/** The top of the stack, to hand to `release`. */
export function mark(): usize {
  return top;
}

export function release(position: usize): void {
  top = position;
}

export function getInt(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}
