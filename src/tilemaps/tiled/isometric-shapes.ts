// On a tile set with an isometric grid, Tiled stores collision shapes in units along the ground's two axes.
import type { Point } from '../../basics/box.ts';
import { include, noEdges } from '../../basics/edges.ts';
import { atan2 } from '../../math/trigonometry.ts';
import { turned } from '../draw/stamp.ts';
import type { MapObject } from '../tileset.ts';

/** The sides that stand for each round end of a capsule. */
const END_SIDES = 16;

/** A shape as Tiled shows it, in pixels from the top left of its tile. The grid's diamond lies at the tile's foot. */
export function shapeInPixels(
  shape: MapObject,
  grid: Record<'width' | 'height', number>,
  tileHeight: number,
): MapObject {
  const project = ({ x, y }: Point): Point => ({ x: ((x - y) * grid.width) / (2 * grid.height), y: (x + y) / 2 });
  const fromApex = project(shape);
  const origin = { x: grid.width / 2 + fromApex.x, y: tileHeight - grid.height + fromApex.y };
  if (shape.shape === 'point' || shape.shape === 'text') return { ...shape, ...origin };
  // Tiled turns a shape after it has laid it on the ground.
  const arm = (point: Point): Point => {
    const { x, y } = project(point);
    return turned(x, y, shape.rotation);
  };
  if (shape.shape === 'ellipse') {
    return {
      ...shape,
      ...ellipseAround(origin, arm({ x: shape.width / 2, y: 0 }), arm({ x: 0, y: shape.height / 2 })),
    };
  }
  const arms = outlineOf(shape).map(arm);
  if (arms.length === 0) return { ...shape, ...origin };
  const edges = noEdges();
  for (const { x, y } of arms) include(edges, { left: x, top: y, right: x, bottom: y });
  return {
    ...shape,
    shape: shape.shape === 'polyline' ? 'polyline' : 'polygon',
    x: origin.x + edges.left,
    y: origin.y + edges.top,
    width: edges.right - edges.left,
    height: edges.bottom - edges.top,
    rotation: 0,
    points: arms.map(({ x, y }) => ({ x: x - edges.left, y: y - edges.top })),
  };
}

function outlineOf({ shape, points, width, height }: MapObject): Point[] {
  if (shape === 'polygon' || shape === 'polyline') return points;
  if (shape !== 'capsule') return [0, width, width, 0].map((x, corner) => ({ x, y: corner < 2 ? 0 : height }));
  const radius = Math.min(width, height) / 2;
  const start = width > height ? Math.PI / 2 : Math.PI;
  const end = Array.from({ length: END_SIDES + 1 }, (_, step) => {
    const { x, y } = turned(radius, 0, start + (Math.PI * step) / END_SIDES);
    return { x: radius + x, y: radius + y };
  });
  return [...end, ...end.map(({ x, y }) => ({ x: width - x, y: height - y }))];
}

/** The ellipse that fits the parallelogram at `corner` whose half sides are `a` and `b`, as a box that is turned. */
function ellipseAround(corner: Point, a: Point, b: Point): Partial<MapObject> {
  const [xx, yy, xy] = [a.x * a.x + b.x * b.x, a.y * a.y + b.y * b.y, a.x * a.y + b.x * b.y];
  const rotation = xy === 0 ? 0 : atan2(2 * xy, xx - yy) / 2;
  const [upA, upB] = [a, b].map(({ x, y }) => turned(x, y, -rotation));
  const [radiusX, radiusY] = (['x', 'y'] as const).map((axis) =>
    Math.sqrt(upA[axis] * upA[axis] + upB[axis] * upB[axis]),
  );
  const toMiddle = turned(radiusX, radiusY, rotation);
  return {
    x: corner.x + a.x + b.x - toMiddle.x,
    y: corner.y + a.y + b.y - toMiddle.y,
    width: 2 * radiusX,
    height: 2 * radiusY,
    rotation,
  };
}
