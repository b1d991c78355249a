/** Elementary number theory on safe integers. */

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

/** The least non-negative residue. */
export function mod(a: number, modulus: number): number {
  return ((a % modulus) + modulus) % modulus;
}

/** The distinct prime factors, ascending. */
export function primeFactors(n: number): number[] {
  const primes: number[] = [];
  for (let p = 2; p * p <= n; p++) {
    if (n % p === 0) primes.push(p);
    while (n % p === 0) n /= p;
  }
  return n > 1 ? [...primes, n] : primes;
}

/** The largest power of p that divides n. */
export function primePart(n: number, p: number): number {
  let part = 1;
  while (n % (part * p) === 0) part *= p;
  return part;
}

/** The least t > 0 with q^t ≡ 1, for q prime to a modulus below 2^26. */
export function multiplicativeOrder(q: number, modulus: number): number {
  const base = q % modulus;
  let order = 1;
  for (let power = base; power > 1; power = (power * base) % modulus) order++;
  return order;
}

/** Exact while the result is well below 2^53, and a good estimate beyond. */
export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let result = 1;
  for (let i = 1; i <= Math.min(k, n - k) && result < Infinity; i++)
    result = Math.round((result * (n - i + 1)) / i);
  return result;
}

/** The k-subsets of 0 … n − 1 in lexicographic order. The same array is yielded each time. */
export function* subsets(n: number, k: number): Generator<readonly number[]> {
  const chosen = Array.from({ length: k }, (_, i) => i);
  if (k > n) return;
  for (;;) {
    yield chosen;
    let i = k - 1;
    while (i >= 0 && chosen[i] === n - k + i) i--;
    if (i < 0) return;
    for (chosen[i++]++; i < k; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** For a count that theory says is whole. A remainder would be a bug of ours, and must not be rounded away. */
export function exactQuotient(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  if (quotient * b !== a)
    throw new Error(`a count of words is not a multiple of ${b}, which is a bug`);
  return quotient;
}

export function powerMod(base: number, exponent: number, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (let square = BigInt(base); exponent > 0; exponent = Math.floor(exponent / 2)) {
    if (exponent % 2 === 1) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

/** Sorts in place. A short list goes by insertion, which saves a call for each comparison. */
export function ascending(list: number[]): number[] {
  if (list.length > 16) return list.sort((a, b) => a - b);
  for (let i = 1; i < list.length; i++) {
    const value = list[i];
    let j = i;
    for (; j > 0 && list[j - 1] > value; j--) list[j] = list[j - 1];
    list[j] = value;
  }
  return list;
}
