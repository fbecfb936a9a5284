// The collision shapes of Tiled, and typed polygons, as barriers.
import type { Edges, Point } from '../../basics/box.ts';
import { boxOf } from '../../basics/edges.ts';
import { coordinateOf, type PointList } from '../../checks/geometry.ts';
import { finite, refuse } from '../../checks/values.ts';
import { turned } from '../../tilemaps/draw/stamp.ts';
import { type ObjectLayer, offsetOf } from '../../tilemaps/map-layer.ts';
import type { MapObject } from '../../tilemaps/tileset.ts';
import type { Barrier, Obstacle } from './obstacles.ts';
import { type Wedge, wedgesOf } from './slants.ts';
import { SolidIndex } from './solid-index.ts';

const MAX_CORNERS = 1000;

/** The solid parts of an object, after `place` has moved each of its corners. An ellipse counts as its rectangle. */
export function objectWedges(call: string, object: MapObject, place: (corner: Point) => Point): Wedge[] {
  const { x, y, width, height, points, rotation, shape } = object;
  const box = [0, 1, 2, 3].map((at) => ({ x: at % 3 ? width : 0, y: at > 1 ? height : 0 }));
  const corners = (points.length > 0 ? points : box).map((point) => {
    const arm = turned(point.x, point.y, rotation);
    return place({ x: x + arm.x, y: y + arm.y });
  });
  return wedgesOf(checkCount(call, corners), shape !== 'polyline');
}

function checkCount(call: string, corners: Point[]): Point[] {
  if (corners.length > MAX_CORNERS) refuse(call, "the number of a shape's corners", 'at most 1,000', corners.length);
  return corners;
}

export function polygonBarriers(points: PointList, obstacle: Obstacle): Barrier[] {
  if (!Array.isArray(points) || points.length < 3) refuse('addPolygon', 'points', 'a list of three or more', points);
  const corners = points.map((point, index) => ({
    x: finite('addPolygon', `the x of points[${index}]`, coordinateOf(point, 0)),
    y: finite('addPolygon', `the y of points[${index}]`, coordinateOf(point, 1)),
  }));
  return wedgesOf(checkCount('addPolygon', corners), true).map((wedge) => ({ ...wedge, obstacle }));
}

export function layerOfBarriers(layer: ObjectLayer): Barrier[] {
  if (layer?.kind !== 'objects') refuse('addObjects', 'layer', 'a layer of objects, such as map.objectLayer()', layer);
  const offset = offsetOf(layer);
  return layer.objects.flatMap((object) => {
    if (['point', 'text', 'tile'].includes(object.shape)) return [];
    const obstacle = { object, oneWay: object.type === 'oneWay' || Boolean(object.properties.oneWay) };
    const wedges = objectWedges('addObjects', object, ({ x, y }) => ({ x: x + offset.x, y: y + offset.y }));
    return wedges.map((wedge) => ({ ...wedge, obstacle }));
  });
}

/** A quick way to find, among barriers that never move, those near an area. */
export function finderOf(barriers: readonly Barrier[]): (area: Edges) => Barrier[] {
  const boxes = barriers.map((barrier) => Object.freeze({ ...boxOf(barrier), barrier }));
  const index = new SolidIndex<(typeof boxes)[number]>();
  for (const box of boxes) index.add(box);
  return ({ left, top, right, bottom }) =>
    Array.from(index.near({ left, top, right, bottom }), ({ barrier }) => barrier).filter(
      (each) => each.left <= right + 1 && each.right >= left - 1 && each.top <= bottom + 1 && each.bottom >= top - 1,
    );
}
