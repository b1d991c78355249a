/**
 * Karatsuba's product, in one variable or several. A polynomial is an array of blocks, one for each
 * power of its first variable. A block is a polynomial in the other variables, or a coefficient.
 */
import { allocate, getInt, mark, release } from "./memory";
import { addScaled } from "./rows";
import { characteristic, coefficientBytes, getCoefficient } from "./scalars";

/** Up to this many bytes of coefficients, the schoolbook product is faster. */
const SCHOOLBOOK_BYTES: usize = 384;

/** target += a·b, for `length` blocks each. `rho` lists the period and the twist of each of the other `variables`, as i32. */
function addProduct(
  target: usize,
  a: usize,
  b: usize,
  length: i32,
  block: usize,
  rho: usize,
  variables: i32,
): void {
  if (variables === 0 && usize(length) * block <= SCHOOLBOOK_BYTES) {
    for (let i = 0; i < length; i++)
      addScaled(target + usize(i) * block, b, getCoefficient(a, i), usize(length) * block);
    return;
  }
  if (length === 1) {
    addCyclicProduct(target, a, b, block, rho, variables);
    return;
  }
  const start = mark();
  const half = (length + 1) >> 1;
  const low = usize(half) * block;
  const high = usize(length - half) * block;
  const minusOne = characteristic - 1;
  const part = allocate(2 * low);
  const aSum = allocate(low);
  const bSum = allocate(low);
  addProduct(part, a, b, half, block, rho, variables);
  addScaled(target, part, 1, 2 * low - block);
  addScaled(target + low, part, minusOne, 2 * low - block);
  memory.fill(part, 0, 2 * low);
  addProduct(part, a + low, b + low, length - half, block, rho, variables);
  addScaled(target + 2 * low, part, 1, 2 * high - block);
  addScaled(target + low, part, minusOne, 2 * high - block);
  memory.copy(aSum, a, low);
  memory.copy(bSum, b, low);
  addScaled(aSum, a + low, 1, high);
  addScaled(bSum, b + low, 1, high);
  addProduct(target + low, aSum, bSum, half, block, rho, variables);
  release(start);
}

/** target += a·b modulo every xᵢ^ρᵢ − λᵢ. Each of the three takes `bytes`. */
export function addCyclicProduct(
  target: usize,
  a: usize,
  b: usize,
  bytes: usize,
  rho: usize,
  variables: i32,
): void {
  const start = mark();
  const length = getInt(rho, 0);
  const product = allocate(2 * bytes);
  addProduct(product, a, b, length, bytes / usize(length), rho + 8, variables - 1);
  addScaled(target, product, 1, bytes);
  addScaled(target, product + bytes, getInt(rho, 1), bytes);
  release(start);
}

/** target += a·b in one variable, for aLength ≥ bLength. */
export function addByKaratsuba(
  target: usize,
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
): void {
  const bytes = usize(bLength) * coefficientBytes;
  if (bytes <= SCHOOLBOOK_BYTES) {
    for (let i = 0; i < bLength; i++) {
      addScaled(
        target + usize(i) * coefficientBytes,
        a,
        getCoefficient(b, i),
        usize(aLength) * coefficientBytes,
      );
    }
    return;
  }
  for (; aLength >= bLength; aLength -= bLength, a += bytes, target += bytes) {
    addProduct(target, a, b, bLength, coefficientBytes, 0, 0);
  }
  addByKaratsuba(target, b, bLength, a, aLength);
}
