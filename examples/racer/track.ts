// The circuit. Move a corner, and the road, the hedges, the rivals and the little map all follow.
import { atan2, hypot, lerp, type Point, wrap } from 'calque';

export const WORLD = { width: 1900, height: 1600 };
const CORNERS = [
  [760, 1340],
  [1100, 1340],
  [1640, 1340],
  [1680, 880],
  [1190, 860],
  [1300, 270],
  [760, 230],
  [760, 780],
  [250, 680],
  [230, 1340],
  [560, 1340],
].map(([x, y]) => ({ x, y }));

/** How far from the middle of the road the tarmac ends, then the kerb, then the grass. */
export const [ROAD, KERB, HEDGE] = [58, 68, 112];
/** The distance from one mark to the next. */
export const SPACING = 8;

export interface Place extends Point {
  heading: number;
}

const between = (a: Point, b: Point, t: number) => ({ x: lerp(a.x, b.x, t), y: lerp(a.y, b.y, t) });
const sidesOf = (loop: Point[]) => loop.map((point, i) => [point, loop[(i + 1) % loop.length]]);

/** Cutting every corner off, again and again, leaves a smooth curve. */
function layMarks() {
  let curve = CORNERS;
  for (let pass = 0; pass < 6; pass++)
    curve = sidesOf(curve).flatMap(([a, b]) => [between(a, b, 0.25), between(a, b, 0.75)]);
  const points: Point[] = [];
  let next = 0;
  for (const [a, b] of sidesOf(curve)) {
    const length = hypot(b.x - a.x, b.y - a.y);
    for (; next < length; next += SPACING) points.push(between(a, b, next / length));
    next -= length;
  }
  return sidesOf(points).map(([a, b]) => {
    const length = hypot(b.x - a.x, b.y - a.y);
    return { ...a, heading: atan2(b.y - a.y, b.x - a.x), dx: (b.x - a.x) / length, dy: (b.y - a.y) / length };
  });
}

/** Points along the middle of the road. The first is on the finish line. */
export const MARKS = layMarks();
export const LAP = MARKS.length;
export const markAt = (mark: number) => MARKS[wrap(Math.floor(mark), LAP)];

/** The place that is `side` to the right of a mark. */
export function beside(mark: number, side: number): Place {
  const { x, y, dx, dy, heading } = markAt(mark);
  return { x: x - side * dy, y: y + side * dx, heading };
}

/** Where a point is on the circuit. It is sought from the mark `near`, step by step, so no short cut can gain a lap. */
export function locate({ x, y }: Point, near: number): { mark: number; side: number } {
  const past = (mark: number) => (x - markAt(mark).x) * markAt(mark).dx + (y - markAt(mark).y) * markAt(mark).dy;
  let mark = Math.floor(near);
  while (mark < near + 8 && past(mark + 1) >= 0) mark++;
  while (mark > near - 8 && past(mark) < 0) mark--;
  const at = markAt(mark);
  return {
    mark: mark + Math.max(0, Math.min(past(mark) / SPACING, 0.99)),
    side: (y - at.y) * at.dx - (x - at.x) * at.dy,
  };
}

/** The shortest turn from one heading to another. It is positive to the right. */
export const turnBetween = (from: number, to: number) => wrap(to - from + Math.PI, 2 * Math.PI) - Math.PI;
/** How much the road turns over the next `marks`. */
export const bendAt = (mark: number, marks: number) => turnBetween(markAt(mark).heading, markAt(mark + marks).heading);

export const PAD = { marks: 5, halfWidth: 15 };
/** Arrows on the road, which give a boost. */
export const PADS = [
  [0.05, 30],
  [0.4, -28],
  [0.76, 26],
].map(([share, side]) => ({ mark: Math.round(share * LAP), side }));
