import type { Box, Point } from 'calque';

export interface Size {
  width: number;
  height: number;
}

export const wholeOf = ({ width, height }: Size): Box => ({ x: 0, y: 0, width, height });

/** The box with these two pixels at opposite corners. */
export const boxBetween = (a: Point, b: Point): Box => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x) + 1,
  height: Math.abs(a.y - b.y) + 1,
});

export const contains = ({ x, y, width, height }: Box, point: Point): boolean =>
  point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;

export function overlapOf(a: Box, b: Box): Box | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The corner near `to` that makes a square with `from`. */
export function squareCorner(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}

/** The end near `to` of a line whose steps are all equal: straight, two pixels for one, or diagonal. */
export function evenLineEnd(from: Point, to: Point): Point {
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  let long = Math.max(across, down);
  let short = long;
  if (Math.min(across, down) <= long / 4) short = 0;
  else if (Math.min(across, down) < (3 * long) / 4) {
    short = Math.floor(long / 2);
    long = 2 * short + 1;
  }
  const [dx, dy] = across > down ? [long, short] : [short, long];
  return { x: from.x + Math.sign(to.x - from.x) * dx, y: from.y + Math.sign(to.y - from.y) * dy };
}

/** `mirrorX` reflects from left to right, and `mirrorY` from top to bottom. */
export interface Mirrors {
  mirrorX?: boolean;
  mirrorY?: boolean;
}

/** A pixel, and those that face it in the mirrors. */
export function reflections(point: Point, { width, height }: Size, { mirrorX, mirrorY }: Mirrors): Point[] {
  const columns = mirrorX ? [point.x, width - 1 - point.x] : [point.x];
  const rows = mirrorY ? [point.y, height - 1 - point.y] : [point.y];
  return columns.flatMap((x) => rows.map((y) => ({ x, y })));
}
