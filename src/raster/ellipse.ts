import { circleReach } from './circle.ts';

/**
 * How far a filled ellipse reaches either side of its centre, `dy` rows from it; −1 beyond the ellipse.
 *
 * A pixel belongs when the middle of one of its sides is inside the true curve. With equal radii, that is Bresenham's
 * circle.
 */
export function ellipseReach(radiusX: number, radiusY: number, dy: number): number {
  if (dy > radiusY) return -1;
  if (dy === 0) return radiusX;
  if (radiusX === radiusY) return circleReach(radiusX, dy);
  const byUprightSide = halfPixelsAcross(radiusX, radiusY, 2 * dy) + 1;
  const byFlatSide = halfPixelsAcross(radiusX, radiusY, 2 * dy - 1);
  return Math.floor(Math.max(byUprightSide, byFlatSide) / 2);
}

/** The whole half pixels from the axis to the true curve, `down` half pixels from the centre. */
function halfPixelsAcross(radiusX: number, radiusY: number, down: number): number {
  const across = (radiusX * Math.sqrt((2 * radiusY - down) * (2 * radiusY + down))) / radiusY;
  const nearest = Math.round(across);
  if (Math.abs(across - nearest) > 1e-6) return Math.floor(across);
  // Too close to call in floating point.
  const [a, b, x, y] = [radiusX, radiusY, nearest, down].map(BigInt);
  return x * x * b * b + y * y * a * a <= 4n * a * a * b * b ? nearest : nearest - 1;
}
