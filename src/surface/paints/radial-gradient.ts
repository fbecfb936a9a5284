import { extent, pixel } from '../../checks/geometry.ts';
import type { PaintFunction } from '../paint.ts';
import { type GradientOptions, Ramp } from './ramp.ts';
import { runPaint } from './run-paint.ts';
import type { GradientColors } from './stops.ts';

const CALL = 'radialGradient';

/**
 * Makes a paint that fades outward from a centre. It is the first of `colors` at (cx, cy), and the last at `radius`
 * pixels and beyond. The centre is in the same coordinates as the shape.
 */
export function radialGradient(
  cx: number,
  cy: number,
  radius: number,
  colors: GradientColors,
  options: GradientOptions = {},
): PaintFunction {
  const centerX = pixel(CALL, 'cx', cx);
  const centerY = pixel(CALL, 'cy', cy);
  const reach = Math.max(extent(CALL, 'radius', radius), 0);
  const ramp = new Ramp(CALL, colors, options, reach * reach, true);
  return runPaint(CALL, (row, x, y, length) => {
    const dx = x - centerX;
    const dy = y - centerY;
    // Past the centre, a run that ends no farther out than it starts is its own reflection. A dither is not.
    const shaded = !ramp.dithered && dx <= 0 && length - 1 <= -2 * dx ? Math.min(1 - dx, length) | 0 : length;
    // (dx + i)² + dy² = dx² + dy² + 2·dx·i + i².
    ramp.shade(row, x, y, shaded, dx * dx + dy * dy, 2 * dx);
    for (let i = shaded; i < length; i++) row[i] = row[2 * shaded - 2 - i];
  });
}
