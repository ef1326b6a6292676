import { normalDensity, upperTail } from "../statistics/normal";

/** Random numbers come a block at a time, so that memory stays the same however many are drawn. */
export const BLOCK = 2048;

/** Adds an independent random number to each of a block's `BLOCK` sums. */
export interface Sampler {
  addNormal(sums: Float64Array, sigma: number): void;
  addUniform(sums: Float64Array, halfWidth: number): void;
}

// The loops here are the whole cost of a simulation, so they index typed arrays directly, within known bounds.

/** Chris Doty-Humphrey's generator sfc32. Each call refills and returns the same block of 32-bit words. */
function wordBlocks(seed: number, stream: number): () => Int32Array {
  const state = Int32Array.of(stream, seed, 0, 1);
  const words = new Int32Array(BLOCK);
  const refill = (): Int32Array => {
    let a = state[0] as number;
    let b = state[1] as number;
    let c = state[2] as number;
    let counter = state[3] as number;
    for (let index = 0; index < BLOCK; index++) {
      const word = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + word) | 0;
      words[index] = word;
    }
    state.set([a, b, c, counter]);
    return words;
  };
  // The first block is dropped, so that neighbouring seeds have parted.
  refill();
  return refill;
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

function candidate(word: number): number {
  return ((word >> LAYER_BITS) + 0.5) * (STEPS[word & (LAYERS - 1)] as number);
}

function isUnderNextLayer(word: number, z: number): boolean {
  return Math.abs(z) < (WIDTHS[(word & (LAYERS - 1)) + 1] as number);
}

/** Single words, for the one sample in a hundred that needs more than its own. */
class Spares {
  private words: Int32Array = new Int32Array(0);
  private used = 0;

  constructor(private readonly refill: () => Int32Array) {}

  word(): number {
    if (this.used === this.words.length) [this.words, this.used] = [this.refill(), 0];
    return this.words[this.used++] as number;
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

/** The sample for a word whose candidate lies at the end of its layer, where the curve may pass beneath it. */
function settle(first: number, spares: Spares): number {
  for (let word = first; ; word = spares.word()) {
    const z = candidate(word);
    if (isUnderNextLayer(word, z)) return z;
    const layer = word & (LAYERS - 1);
    if (layer === 0) return Math.sign(z) * normalTail(spares);
    const floor = HEIGHTS[layer] as number;
    if (floor + spares.fraction() * ((HEIGHTS[layer + 1] as number) - floor) < normalDensity(z)) return z;
  }
}

function addNormal(sums: Float64Array, sigma: number, words: Int32Array, spares: Spares): void {
  for (let index = 0; index < BLOCK; index++) {
    const word = words[index] as number;
    const z = candidate(word);
    sums[index] = (sums[index] as number) + sigma * (isUnderNextLayer(word, z) ? z : settle(word, spares));
  }
}

function addUniform(sums: Float64Array, halfWidth: number, words: Int32Array): void {
  const step = halfWidth / 2 ** 31;
  for (let index = 0; index < BLOCK; index++) {
    sums[index] = (sums[index] as number) + step * ((words[index] as number) + 0.5);
  }
}

/** The same seed, a 32-bit whole number, always gives the same samples. */
export function seededSampler(seed: number): Sampler {
  const nextWords = wordBlocks(seed, 1);
  const spares = new Spares(wordBlocks(seed, 2));
  return {
    addNormal: (sums, sigma) => addNormal(sums, sigma, nextWords(), spares),
    addUniform: (sums, halfWidth) => addUniform(sums, halfWidth, nextWords()),
  };
}
