import type { Edges } from '../basics/box.ts';
import { include, noEdges } from '../basics/edges.ts';
import * as hidden from '../basics/hidden.ts';
import type { Picture } from '../surface/picture.ts';
import { makeStamp, type Stamp, turned } from './draw/stamp.ts';
import type { MapGeometry } from './grid.ts';
import type { MapObject, Tile } from './tileset.ts';

/** A tile object with one of its tile's pictures, in its layer's pixels. */
export function objectStamp(map: MapGeometry, object: MapObject, tile: Tile, picture: Picture): Stamp {
  const { width, height, rotation, opacity } = object;
  let alignment = tile.tileset[hidden.data].objectAlignment ?? 'unspecified';
  if (alignment === 'unspecified') alignment = map.orientation === 'isometric' ? 'bottom' : 'bottomleft';
  const pivot = map[hidden.grid].project(object.x, object.y);
  const x = pivot.x - width * (alignment.endsWith('left') ? 0 : alignment.endsWith('right') ? 1 : 0.5);
  const y = pivot.y - height * (alignment.startsWith('top') ? 0 : alignment.startsWith('bottom') ? 1 : 0.5);
  return makeStamp(tile, picture, { x, y, width, height, flips: object, rotation, pivot, opacity });
}

/** The upright rectangle round an object, in its layer's pixels. */
export function objectEdges(map: MapGeometry, object: MapObject): Edges {
  const { tile, width, height } = object;
  if (tile) return objectStamp(map, object, tile, tile.picture);
  const corners = [0, width].flatMap((x) => [0, height].map((y) => ({ x, y })));
  const pivot = map[hidden.grid].project(object.x, object.y);
  const edges = noEdges();
  for (const point of object.points.length > 0 ? object.points : corners) {
    const projected = map[hidden.grid].project(object.x + point.x, object.y + point.y);
    // Text stays upright on an isometric map, where shapes lie on the ground.
    const lies = map.orientation === 'isometric' && object.shape !== 'text';
    const arm = lies ? { x: projected.x - pivot.x, y: projected.y - pivot.y } : point;
    const { x, y } = turned(arm.x, arm.y, object.rotation);
    include(edges, { left: pivot.x + x, top: pivot.y + y, right: pivot.x + x, bottom: pivot.y + y });
  }
  return edges;
}
