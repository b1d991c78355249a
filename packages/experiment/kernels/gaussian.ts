/** Gaussian noise, by the ziggurat of Marsaglia and Tsang on the SplitMix64 generator. */

const LAYERS = 256;
/** Where the tail starts, and the area of each layer. */
const TAIL: f64 = 3.654152885361009;
const AREA: f64 = 4.92867323399e-3;

/** The f64 width of each layer, from the base up, and the density there. The base is widened to stand for the tail. */
const widths = memory.data(8 * (LAYERS + 1));
const heights = memory.data(8 * (LAYERS + 1));
let state: u64 = 0;

function density(x: f64): f64 {
  return Math.exp(-0.5 * x * x);
}

function entry(table: usize, layer: i32): f64 {
  return load<f64>(table + (usize(layer) << 3));
}

function buildLayers(): void {
  store<f64>(widths, AREA / density(TAIL));
  for (let layer = 1, x = TAIL; layer < LAYERS; layer++) {
    store<f64>(widths + (usize(layer) << 3), x);
    store<f64>(heights + (usize(layer) << 3), density(x));
    x = Math.sqrt(-2 * Math.log(AREA / x + density(x)));
  }
}

function join(high: u32, low: u32): u64 {
  return (u64(high) << 32) | u64(low);
}

function nextBits(): u64 {
  state += join(0x9e3779b9, 0x7f4a7c15);
  let z = (state ^ (state >> 30)) * join(0xbf58476d, 0x1ce4e5b9);
  z = (z ^ (z >> 27)) * join(0x94d049bb, 0x133111eb);
  return z ^ (z >> 31);
}

/** Uniform in (0, 1]. */
function fraction(): f64 {
  return (f64(i64(nextBits() >> 11)) + 1) / 9007199254740992;
}

/** Eight bits choose a layer, and the other 24 a signed point across it. */
function pointOf(bits: i32): f64 {
  return (f64(bits >> 8) + 0.5) * (1 / 8388608.0) * entry(widths, bits & 255);
}

/** For the few points that are not plainly under the curve. */
function settle(bits: i32): f64 {
  let x = pointOf(bits);
  for (let layer = bits & 255; abs(x) >= entry(widths, layer + 1); layer = bits & 255) {
    while (layer === 0) {
      const beyond = -Math.log(fraction()) / TAIL;
      if (-2 * Math.log(fraction()) > beyond * beyond) return copysign(TAIL + beyond, x);
    }
    if (entry(heights, layer) + (fraction() * AREA) / entry(widths, layer) < density(x)) break;
    bits = i32(nextBits());
    x = pointOf(bits);
  }
  return x;
}

function addToWord(word: usize, length: i32, mean: f64, deviation: f64, ratios: usize): void {
  let bits: u64 = 0;
  for (let j = 0; j < length; j++) {
    bits = j & 1 ? bits >> 32 : nextBits();
    let x = pointOf(i32(bits));
    if (abs(x) >= entry(widths, (i32(bits) & 255) + 1)) x = settle(i32(bits));
    // The noise is symmetric, so sending a 1 only turns the sign.
    const sent = (u32(load<u8>(word + usize(j >> 3))) >> (j & 7)) << 31;
    store<u32>(ratios + (usize(j) << 2), reinterpret<u32>(f32(mean + deviation * x)) ^ sent);
  }
}

/** Writes an f32 for each bit of some packed words, each of which starts on a byte: ±mean, plus noise. */
export function addNoise(
  words: usize,
  count: i32,
  length: i32,
  mean: f64,
  deviation: f64,
  high: u32,
  low: u32,
  ratios: usize,
): void {
  if (entry(widths, 0) === 0) buildLayers();
  state = join(high, low);
  for (; count > 0; count--, words += usize((length + 7) >> 3), ratios += usize(length) << 2)
    addToWord(words, length, mean, deviation, ratios);
}
