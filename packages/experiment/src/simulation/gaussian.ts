/** Standard normal deviates by the ziggurat of Marsaglia and Tsang. */
import type { Random } from "@mc/field/internal";

const LAYERS = 256;
/** Where the tail starts, and the area of each layer. */
const TAIL = 3.654152885361009;
const AREA = 4.92867323399e-3;

const density = (x: number): number => Math.exp(-0.5 * x * x);

/** The width of each layer, from the base up. The base is widened to stand for the tail too. */
function layerWidths(): Float64Array {
  const widths = new Float64Array(LAYERS + 1);
  widths.set([AREA / density(TAIL), TAIL]);
  for (let i = 2; i < LAYERS; i++)
    widths[i] = Math.sqrt(-2 * Math.log(AREA / widths[i - 1] + density(widths[i - 1])));
  return widths;
}

let cached: Float64Array | undefined;

function fromTail(random: Random): number {
  for (;;) {
    const x = -Math.log(1 - random.fraction()) / TAIL;
    if (-2 * Math.log(1 - random.fraction()) > x * x) return TAIL + x;
  }
}

/** Eight bits choose a layer, and the other 24 a signed point across it. */
const pointOf = (bits: number, widths: Float64Array): number =>
  ((bits >> 8) + 0.5) * 2 ** -23 * widths[bits & 255];

/** For the few points that are not plainly under the curve. */
function settle(bits: number, widths: Float64Array, random: Random): number {
  for (; ; bits = random.word() | 0) {
    const layer = bits & 255;
    const x = pointOf(bits, widths);
    if (Math.abs(x) < widths[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * fromTail(random);
    // Each layer has the same area, which gives its height.
    if (density(widths[layer]) + (random.fraction() * AREA) / widths[layer] < density(x)) return x;
  }
}

export function fillGaussian(target: Float32Array, random: Random): void {
  cached ??= layerWidths();
  const widths = cached;
  const words = new Int32Array(target.buffer, target.byteOffset, target.length);
  random.fill(words);
  for (let i = 0; i < words.length; i++) {
    const bits = words[i];
    const x = pointOf(bits, widths);
    target[i] = Math.abs(x) < widths[(bits & 255) + 1] ? x : settle(bits, widths, random);
  }
}
