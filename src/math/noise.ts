import { finite, inRange, knownOptions, wholeInRange } from '../checks/values.ts';
import { DEFAULT_SEED, hashSeed, type Seed, scramble } from './seed.ts';

/** Options of `noise.at`. */
export interface NoiseOptions {
  /** A whole number of units after which the noise repeats along x, with no seam. By default it does not repeat. */
  period?: number;
}

/** Options of `noise.fractal`. */
export interface FractalOptions extends NoiseOptions {
  /** How many layers of noise are added, each twice as fine as the last: 1 to 16. The default is 4. */
  octaves?: number;
  /** The strength of each layer compared with the one before, from 0 (smooth) to 1 (jagged). The default is 0.5. */
  roughness?: number;
}

const NOISE_OPTIONS = ['period'];
const FRACTAL_OPTIONS = ['period', 'octaves', 'roughness'];
const MAX_OCTAVES = 16;
const MAX_PERIOD = 0x7fffffff;
/**
 * The x parts of 16 evenly spread slopes, none along an axis; the y part is the entry a quarter turn on.
 * They are just under √2 long, the most that keeps the noise within −1 to 1.
 */
const SLOPES = [
  1.387, 1.175, 0.785, 0.275, -0.275, -0.785, -1.175, -1.387, -1.387, -1.175, -0.785, -0.275, 0.275, 0.785, 1.175,
  1.387,
];

/** The height at (dx, dy) of the tilted plane that passes through a corner of the grid. */
function plane(rowHash: number, column: number, dx: number, dy: number): number {
  const direction = scramble(rowHash ^ Math.imul(column, 0x2c1b3c6d)) >>> 28;
  return SLOPES[direction] * dx + SLOPES[(direction + 4) & 15] * dy;
}

/** Goes from 0 to 1 with no slope or curvature at either end, which hides the grid. */
function ease(t: number): number {
  return t * t * t * (10 + t * (6 * t - 15));
}

/** One layer of gradient noise. A period of 0 means none. */
function gradientNoise(key: number, x: number, y: number, period: number): number {
  // Gradient noise is zero at the corners of its grid, so each layer shifts its grid by a quarter to three quarters
  // of a cell. Shifting the fraction alone keeps the repeats exact.
  let left = Math.floor(x);
  let top = Math.floor(y);
  let dx = x - left + (0.25 + ((key & 0xffff) + 0.5) / 0x20000);
  let dy = y - top + (0.25 + ((key >>> 16) + 0.5) / 0x20000);
  if (dx >= 1) {
    dx--;
    left++;
  }
  if (dy >= 1) {
    dy--;
    top++;
  }
  if (period > 0) left -= Math.floor(left / period) * period;
  const right = period > 0 && left + 1 === period ? 0 : left + 1;

  const upperRow = scramble(key ^ top);
  const lowerRow = scramble(key ^ (top + 1));
  const upperLeft = plane(upperRow, left, dx, dy);
  const lowerLeft = plane(lowerRow, left, dx, dy - 1);
  const across = ease(dx);
  const upper = upperLeft + (plane(upperRow, right, dx - 1, dy) - upperLeft) * across;
  const lower = lowerLeft + (plane(lowerRow, right, dx - 1, dy - 1) - lowerLeft) * across;
  return upper + (lower - upper) * ease(dy);
}

function periodOf(call: string, options: NoiseOptions | undefined, known: string[]): number {
  if (options === undefined) return 0;
  knownOptions(call, options, known);
  return options.period === undefined ? 0 : wholeInRange(call, 'period', options.period, 1, MAX_PERIOD);
}

/** Smooth randomness for hills, clouds and wind. A seed gives the same values on every machine and in every version. */
export class Noise {
  readonly #key: number;

  /** Makes the noise of `seed`. Without a seed it uses a fixed one. */
  constructor(seed: Seed = DEFAULT_SEED) {
    this.#key = hashSeed('new Noise', seed, 3);
  }

  /**
   * Returns a value from −1 to 1 that changes smoothly with x and y. There is about one bump for each unit, so use
   * `at(x / 50)` for bumps about 50 pixels wide.
   */
  at(x: number, y = 0, options?: NoiseOptions): number {
    const call = 'noise.at';
    return gradientNoise(this.#key, finite(call, 'x', x), finite(call, 'y', y), periodOf(call, options, NOISE_OPTIONS));
  }

  /**
   * Like `at`, but with finer and finer detail added, as on a mountain ridge. The result is from −1 to 1, and usually
   * from −0.5 to 0.5.
   */
  fractal(x: number, y = 0, options?: FractalOptions): number {
    const call = 'noise.fractal';
    finite(call, 'x', x);
    finite(call, 'y', y);
    const period = periodOf(call, options, FRACTAL_OPTIONS);
    const octaves = wholeInRange(call, 'octaves', options?.octaves ?? 4, 1, MAX_OCTAVES);
    const roughness = inRange(call, 'roughness', options?.roughness ?? 0.5, 0, 1);
    let key = this.#key;
    let strength = 1;
    let sum = 0;
    let totalStrength = 0;
    for (let octave = 0; octave < octaves; octave++) {
      const frequency = 1 << octave;
      sum += strength * gradientNoise(key, x * frequency, y * frequency, period * frequency);
      totalStrength += strength;
      strength *= roughness;
      key = scramble(key + 0x9e3779b9);
    }
    return sum / totalStrength;
  }
}
