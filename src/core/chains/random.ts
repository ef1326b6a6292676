import { normalDensity, upperTail } from "../statistics/normal";

/** Random numbers come a block at a time, so that memory stays the same however many are drawn. */
export const BLOCK = 2048;

/** Adds an independent random number to each of a block's `BLOCK` sums. */
export interface Sampler {
  addNormal(sums: Float64Array, sigma: number): void;
  addUniform(sums: Float64Array, halfWidth: number): void;
}

// The ziggurat of Marsaglia and Tsang (2000): half of the normal curve is covered by layers of equal area. A word's
// low 9 bits pick the layer and its other 23 the signed position, so the two are independent.
const LAYER_BITS = 9;
const LAYERS = 2 ** LAYER_BITS;
const POSITIONS = 2 ** (31 - LAYER_BITS);

/** Where the tail begins: the one value at which the last layer ends at the top of the curve. */
const TAIL_START = 3.852046150368391;

/** The half-width of each layer, from the base up. The base is stretched to hold the area of the tail. */
function layerWidths(): Float64Array {
  const area = TAIL_START * normalDensity(TAIL_START) + upperTail(TAIL_START);
  const widths = new Float64Array(LAYERS + 1);
  widths[0] = area / normalDensity(TAIL_START);
  for (let layer = 1, width = TAIL_START; layer < LAYERS; layer++) {
    widths[layer] = width;
    width = Math.sqrt(-2 * Math.log((normalDensity(width) + area / width) / normalDensity(0)));
  }
  return widths;
}

const WIDTHS = layerWidths();
const HEIGHTS = WIDTHS.map(normalDensity);
const STEPS = WIDTHS.map((width) => width / POSITIONS);

/** The four words of Chris Doty-Humphrey's generator sfc32, then the last word that it gave. */
type State = Int32Array;
const LAST_WORD = 4;

/**
 * Adds `scale` times a sample to each sum from `start` on: a word plus a half, or a normal deviate. It stops at a
 * deviate that needs settling, and gives the index at which it stopped.
 *
 * This loop is the whole cost of a simulation. For speed it holds the generator itself, calls nothing, and reads only
 * its own variables and typed arrays, within known bounds.
 */
function addSamples(sums: Float64Array, start: number, scale: number, isNormal: boolean, state: State): number {
  const steps = STEPS;
  const widths = WIDTHS;
  const shift = LAYER_BITS;
  const mask = LAYERS - 1;
  let a = state[0] as number;
  let b = state[1] as number;
  let c = state[2] as number;
  let counter = state[3] as number;
  let index = start | 0;
  for (; index < sums.length; index++) {
    const word = (((a + b) | 0) + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    let sample = word + 0.5;
    if (isNormal) {
      sample = ((word >> shift) + 0.5) * (steps[word & mask] as number);
      if (Math.abs(sample) >= (widths[(word & mask) + 1] as number)) {
        state[LAST_WORD] = word;
        break;
      }
    }
    sums[index] = (sums[index] as number) + scale * sample;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
  return index;
}

function seededState(seed: number, stream: number): State {
  const state = Int32Array.of(stream, seed, 0, 1, 0);
  // The first block is dropped, so that neighbouring seeds have parted.
  addSamples(new Float64Array(BLOCK), 0, 1, false, state);
  return state;
}

/** Single words, for the one sample in a hundred that needs more than its own. */
class Spares {
  private readonly samples = new Float64Array(BLOCK);
  private used = BLOCK;

  constructor(private readonly state: State) {}

  word(): number {
    if (this.used === BLOCK) {
      addSamples(this.samples.fill(0), 0, 1, false, this.state);
      this.used = 0;
    }
    return Math.floor(this.samples[this.used++] as number);
  }

  /** Strictly between 0 and 1. */
  fraction(): number {
    return (this.word() + 0.5) / 2 ** 32 + 0.5;
  }
}

function normalTail(spares: Spares): number {
  for (;;) {
    const excess = -Math.log(spares.fraction()) / TAIL_START;
    if (excess * excess < -2 * Math.log(spares.fraction())) return TAIL_START + excess;
  }
}

/** The sample for a word whose deviate lies at the end of its layer, where the curve may pass beneath it. */
function settle(first: number, spares: Spares): number {
  for (let word = first; ; word = spares.word()) {
    const layer = word & (LAYERS - 1);
    const z = ((word >> LAYER_BITS) + 0.5) * (STEPS[layer] as number);
    if (Math.abs(z) < (WIDTHS[layer + 1] as number)) return z;
    if (layer === 0) return Math.sign(z) * normalTail(spares);
    const floor = HEIGHTS[layer] as number;
    if (floor + spares.fraction() * ((HEIGHTS[layer + 1] as number) - floor) < normalDensity(z)) return z;
  }
}

/** The same seed, a 32-bit whole number, always gives the same samples. */
export function seededSampler(seed: number): Sampler {
  const state = seededState(seed, 1);
  const spares = new Spares(seededState(seed, 2));
  return {
    addNormal(sums, sigma) {
      for (let index = 0; (index = addSamples(sums, index, sigma, true, state)) < sums.length; index++) {
        sums[index] = (sums[index] as number) + sigma * settle(state[LAST_WORD] as number, spares);
      }
    },
    addUniform: (sums, halfWidth) => void addSamples(sums, 0, halfWidth / 2 ** 31, false, state),
  };
}
