/**
 * Schönhage's ternary transform. With x counted in bytes, it works modulo x^2L + x^L + 1, where
 * w = x^L is a cube root of unity and every twiddle is a shift. An element u + v·w takes 2L bytes,
 * with L ≥ 16 zeros on both sides, so the elements lie 3L apart. Each level goes from one array to the other.
 */
import { allocate, mark, release } from "./memory";
import { xorRow } from "./rows";

/** One half of x^t·(u + v·w), for t = shift + turn·L, from the three L-byte parts of the shifted element. */
function twiddled(from: usize, L: usize, turn: usize, upper: bool): v128 {
  const part = upper ? (turn === 0 ? 1 : turn === 1 ? 0 : 2) : turn === 0 ? 0 : turn === 1 ? 2 : 1;
  return v128.xor(v128.load(from + usize(part) * L), v128.load(from + (2 - turn) * L));
}

/** Writes a + w^k·x^t·b + w^2k·x^2t·c for k = 0, 1, 2, where b and c lie `gap` and twice that after a. */
function butterfly(
  first: usize,
  second: usize,
  third: usize,
  a: usize,
  gap: usize,
  t: usize,
  L: usize,
): void {
  const double = (2 * t) % (3 * L);
  const b = a + gap - (t % L);
  const c = a + 2 * gap - (double % L);
  const bTurn = t / L;
  const cTurn = double / L;
  // The last vector overlaps the one before it.
  for (let next: usize = 0; next < L; next += 16) {
    const at = min(next, L - 16);
    const bu = twiddled(b + at, L, bTurn, false);
    const bv = twiddled(b + at, L, bTurn, true);
    const cu = twiddled(c + at, L, cTurn, false);
    const cv = twiddled(c + at, L, cTurn, true);
    const au = v128.load(a + at);
    const av = v128.load(a + L + at);
    // w·(u, v) = (v, u + v), and the three results add up to a.
    const u0 = v128.xor(bu, cu);
    const v0 = v128.xor(bv, cv);
    const u1 = v128.xor(v0, cu);
    const v1 = v128.xor(u0, bv);
    v128.store(first + at, v128.xor(au, u0));
    v128.store(first + L + at, v128.xor(av, v0));
    v128.store(second + at, v128.xor(au, u1));
    v128.store(second + L + at, v128.xor(av, v1));
    v128.store(third + at, v128.xor(au, v128.xor(u0, u1)));
    v128.store(third + L + at, v128.xor(av, v128.xor(v0, v1)));
  }
}

/** Reduces `count` elements, a polynomial modulo y^count − x^e, modulo all its linear factors. Returns where they end up. */
function forward(source: usize, spare: usize, count: usize, e: usize, L: usize): usize {
  if (count === 1) return source;
  const gap = count * L;
  for (let at: usize = 0; at < gap; at += 3 * L)
    butterfly(spare + at, spare + gap + at, spare + 2 * gap + at, source + at, gap, e / 3, L);
  for (let k: usize = 2; k > 0; k--)
    forward(spare + k * gap, source + k * gap, count / 3, e / 3 + k * L, L);
  return forward(spare, source, count / 3, e / 3, L);
}

/** The inverse, as a transform by the inverse root from the order in which `forward` leaves its values. */
function backward(source: usize, spare: usize, count: usize, L: usize): usize {
  if (count === 1) return source;
  const gap = count * L;
  for (let k: usize = 2; k > 0; k--) backward(source + k * gap, spare + k * gap, count / 3, L);
  const from = backward(source, spare, count / 3, L);
  const to = from === source ? spare : source;
  for (let j: usize = 0, at: usize = 0; at < gap; j++, at += 3 * L)
    butterfly(
      to + at,
      to + 2 * gap + at,
      to + gap + at,
      from + at,
      gap,
      (3 * L - j * ((3 * L) / count)) % (3 * L),
      L,
    );
  return to;
}

/** The transform of a polynomial cut into pieces of L bytes. `count` is a power of 3 that divides 3L. */
export function transformPieces(polynomial: usize, bytes: usize, count: usize, L: usize): usize {
  const size = (3 * count + 1) * L;
  const result = allocate(size) + L;
  const start = mark();
  const spare = allocate(size) + L;
  // An odd number of levels ends in the other array.
  let isOdd = false;
  for (let rest = count; rest > 1; rest /= 3) isOdd = !isOdd;
  const first = isOdd ? spare : result;
  for (let at: usize = 0; at < bytes; at += L)
    memory.copy(first + 3 * at, polynomial + at, min(L, bytes - at));
  forward(first, isOdd ? result : spare, count, 0, L);
  release(start);
  return result;
}

/** Adds the first `bytes` of the polynomial with this transform. `spare` is another, and both are lost. */
export function addPieces(
  target: usize,
  bytes: usize,
  transform: usize,
  spare: usize,
  count: usize,
  L: usize,
): void {
  const pieces = backward(transform, spare, count, L);
  for (let at: usize = 0; at < bytes; at += L)
    xorRow(target + at, pieces + 3 * at, min(2 * L, bytes - at));
}
