/** CSS codes of up to 30 qubits, with operators as the bits of an integer. It imports nothing. */

export const maskOf = (support) => support.reduce((mask, j) => mask | (1 << j), 0);

export function weightOf(mask) {
  let weight = 0;
  for (; mask; mask &= mask - 1) weight++;
  return weight;
}

const reduced = (basis, mask) => basis.reduce((rest, row) => Math.min(rest, rest ^ row), mask);

export function basisOf(masks) {
  const basis = [];
  for (const mask of masks) if (reduced(basis, mask)) basis.push(reduced(basis, mask));
  return basis;
}

export function kernelOf(checks, n) {
  let basis = Array.from({ length: n }, (_, j) => 1 << j);
  for (const check of checks) {
    const pivot = basis.find((word) => weightOf(word & check) % 2);
    basis = basis
      .filter((word) => word !== pivot)
      .map((word) => (weightOf(word & check) % 2 ? word ^ pivot : word));
  }
  return basis;
}

/** The least weight of a word that satisfies the checks and is no sum of stabilizers, by listing all words. */
export function lightestLogical(checks, stabilizers, n) {
  const [basis, trivial] = [kernelOf(checks, n), basisOf(stabilizers)];
  let least = Infinity;
  for (let i = 1, word = 0; i < 2 ** basis.length; i++) {
    word ^= basis[31 - Math.clz32(i & -i)];
    if (weightOf(word) < least && reduced(trivial, word)) least = weightOf(word);
  }
  return least;
}
