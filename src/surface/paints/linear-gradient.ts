import { pixel } from '../../checks/geometry.ts';
import { greatestCommonDivisor } from '../../math/divisor.ts';
import type { Shader } from '../../pixels/shader.ts';
import type { PaintFunction } from '../paint.ts';
import { BAYER_SIDE } from './bayer.ts';
import { type GradientOptions, Ramp } from './ramp.ts';
import { repeatStart, runPaint } from './run-paint.ts';
import type { GradientColors } from './stops.ts';

const CALL = 'linearGradient';
/** A shorter run is quicker to shade than to copy. */
const SHORTEST_COPY = 32;

/**
 * Makes a paint that fades along a line. It is exactly the first of `colors` at the pixel (x0, y0), and the last at
 * (x1, y1). Beyond these points, the colour no longer changes. The points are in the same coordinates as the shape.
 */
export function linearGradient(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  colors: GradientColors,
  options: GradientOptions = {},
): PaintFunction {
  const startX = pixel(CALL, 'x0', x0);
  const startY = pixel(CALL, 'y0', y0);
  const dx = pixel(CALL, 'x1', x1) - startX;
  const dy = pixel(CALL, 'y1', y1) - startY;
  // A pixel's step is its dot product with the direction. In lowest terms, there are the fewest steps to remember.
  const divisor = greatestCommonDivisor(dx, dy) || 1;
  const across = dx / divisor;
  const down = dy / divisor;
  const ramp = new Ramp(CALL, colors, options, dx * across + dy * down, false);
  const shader: Shader = (row, x, y, length) =>
    ramp.shade(row, x, y, length, (x - startX) * across + (y - startY) * down, across);

  const period = ramp.dithered ? BAYER_SIDE : 1;
  if (dx === 0) return runPaint(CALL, repeatingAcross(shader, period));
  return runPaint(CALL, dy === 0 ? repeatingDown(shader, period) : shader);
}

/** Speeds up a shader whose columns repeat. */
function repeatingAcross(shader: Shader, period: number): Shader {
  return (row, x, y, length) => {
    shader(row, x, y, Math.min(period, length));
    if (period === 1) row.fill(row[0], 1, length);
    else repeatStart(row, period, length);
  };
}

/** Speeds up a shader whose rows repeat, by keeping the longest run of each. */
function repeatingDown(shader: Shader, period: number): Shader {
  const kept: { x: number; words: Uint32Array }[] = [];
  return (row, x, y, length) => {
    const phase = y & (period - 1);
    const run = kept[phase];
    if (length < SHORTEST_COPY) shader(row, x, y, length);
    else if (run && x >= run.x && x + length <= run.x + run.words.length) {
      row.set(length === run.words.length ? run.words : run.words.subarray(x - run.x, x - run.x + length));
    } else {
      shader(row, x, y, length);
      if (!run || length >= run.words.length) kept[phase] = { x, words: row.slice(0, length) };
    }
  };
}
