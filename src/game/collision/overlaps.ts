import type { Box } from '../../basics/box.ts';
import { clamp } from '../../basics/scalar.ts';
import { hypot } from '../../math/trigonometry.ts';
import {
  type Collider,
  edgesOf,
  type Hitbox,
  hasPixel,
  hitboxOf,
  isBox,
  isMask,
  radiusOf,
  somePixel,
} from './hitbox.ts';
import type { PlacedMask } from './mask.ts';

/**
 * Returns whether two shapes overlap. Each can be a box, a circle, a point or a mask. Shapes that only touch do not
 * overlap. A point on the top or left edge of a box is inside it, and a point on the other two edges is not.
 * @example
 * const coin = { x: 100, y: 60, radius: 4 };
 * if (overlaps(body, coin)) score += 1;
 */
export function overlaps(a: Collider, b: Collider): boolean {
  return shapesOverlap(hitboxOf('overlaps', 'a', a), hitboxOf('overlaps', 'b', b));
}

/** `overlaps`, for shapes already checked. */
export function shapesOverlap(a: Hitbox, b: Hitbox): boolean {
  if (isMask(a)) return maskOverlaps(a, b);
  if (isMask(b)) return maskOverlaps(b, a);
  if (isBox(a)) return boxOverlaps(a, b);
  if (isBox(b)) return boxOverlaps(b, a);
  const distance = hypot(a.x - b.x, a.y - b.y);
  return distance === 0 || distance < radiusOf(a) + radiusOf(b);
}

function boxOverlaps({ x, y, width, height }: Box, other: Hitbox): boolean {
  const right = x + width;
  const bottom = y + height;
  if (isBox(other))
    return x < other.x + other.width && other.x < right && y < other.y + other.height && other.y < bottom;
  const radius = radiusOf(other);
  if (radius === 0) return other.x >= x && other.x < right && other.y >= y && other.y < bottom;
  return hypot(other.x - clamp(other.x, x, right), other.y - clamp(other.y, y, bottom)) < radius;
}

function maskOverlaps(shape: PlacedMask, other: Hitbox): boolean {
  const area = edgesOf(other);
  if (!isMask(other)) return somePixel(shape, area, (x, y) => boxOverlaps({ x, y, width: 1, height: 1 }, other));
  return somePixel(shape, area, (x, y) => x < area.right && y < area.bottom && hasPixel(other, area, x, y));
}
