/** 95% confidence intervals for error rates. */

export type Interval = readonly [number, number];

const Z = 1.959963984540054;

/** Wilson's score interval, which stays sensible with few errors or none. */
export function wilson(rate: number, trials: number): Interval {
  const weight = (Z * Z) / trials;
  const radius = Z * Math.sqrt((rate * (1 - rate) + weight / 4) / trials);
  const end = (sign: number): number => (rate + weight / 2 + sign * radius) / (1 + weight);
  return [rate === 0 ? 0 : end(-1), rate === 1 ? 1 : end(1)];
}

/** Bit errors come in bursts, so the interval is that of as many independent trials as would vary this much. */
export function burstInterval(
  errors: number,
  squares: number,
  frames: number,
  bitsPerFrame: number,
): Interval {
  const rate = errors / (frames * bitsPerFrame);
  const variance = squares / (frames * bitsPerFrame ** 2) - rate * rate;
  const perFrame = variance > 0 ? Math.min(bitsPerFrame, (rate * (1 - rate)) / variance) : 1;
  return wilson(rate, frames * perFrame);
}
