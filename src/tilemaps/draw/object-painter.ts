import type { Edges } from '../../basics/box.ts';
import { finite } from '../../checks/values.ts';
import type { Recolor } from '../../pixels/blit.ts';
import type { Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import type { MapGeometry } from '../grid.ts';
import type { ObjectLayer } from '../map-layer.ts';
import { objectStamp } from '../object-geometry.ts';
import type { MapObject, Tile } from '../tileset.ts';
import type { Painter } from './painter.ts';
import { drawStamp, pictureAt, type Stamp, touches } from './stamp.ts';

const NUMBERS = ['x', 'y', 'width', 'height', 'rotation', 'opacity'] as const;

/** A tile object as it was last drawn. */
interface Shown {
  readonly object: MapObject;
  readonly copy: MapObject;
  readonly picture: Picture;
  readonly stamp: Stamp;
}

/** Paints a layer's tile objects. They are plain data, so it finds changes by comparing them with copies. */
export class ObjectPainter implements Painter {
  readonly #map: MapGeometry;
  readonly #layer: ObjectLayer;
  /** In the layer's order. */
  #listed: Shown[] = [];
  /** Back to front. */
  #sorted: Shown[] = [];
  #drawOrder = '';

  constructor(map: MapGeometry, layer: ObjectLayer) {
    this.#map = map;
    this.#layer = layer;
  }

  get empty(): boolean {
    return this.#sorted.length === 0;
  }

  advance(time: number, area: Edges, changed: (place: Edges) => void): void {
    const { drawOrder } = this.#layer;
    const objects = this.#layer.objects.filter((object) => object.visible && object.tile);
    const before = this.#listed;
    if (drawOrder !== this.#drawOrder) changed(area);
    else if (objects.length === before.length && objects.every((object, at) => holds(before[at], object, time))) return;

    const places = new Map(before.map((shown, at) => [shown.object, at]));
    const gone = new Set(before);
    let last = -1;
    this.#listed = objects.map((object) => {
      const at = places.get(object) ?? -1;
      // One that has moved in the list may now be in front of others.
      if (at > last && holds(before[at], object, time)) {
        last = at;
        gone.delete(before[at]);
        return before[at];
      }
      const shown = this.#show(object, time);
      changed(shown.stamp);
      return shown;
    });
    for (const { stamp } of gone) changed(stamp);
    this.#drawOrder = drawOrder;
    this.#sorted = drawOrder === 'index' ? this.#listed : [...this.#listed].sort((a, b) => a.copy.y - b.copy.y);
  }

  paint(target: Surface, area: Edges, recolor?: Recolor): void {
    for (const { stamp } of this.#sorted) if (touches(stamp, 0, 0, area)) drawStamp(target, stamp, 0, 0, recolor);
  }

  #show(object: MapObject, time: number): Shown {
    for (const name of NUMBERS) finite(`map object ${object.id}`, name, object[name]);
    const tile = object.tile as Tile;
    const picture = pictureAt(tile, time);
    return { object, copy: { ...object }, picture, stamp: objectStamp(this.#map, object, tile, picture) };
  }
}

/** Whether an object still looks as it was drawn. */
function holds({ object: drawn, copy, picture }: Shown, object: MapObject, time: number): boolean {
  if (drawn !== object || copy.tile !== object.tile || picture !== pictureAt(object.tile as Tile, time)) return false;
  const place = copy.x === object.x && copy.y === object.y && copy.rotation === object.rotation;
  const size = copy.width === object.width && copy.height === object.height;
  const flips = copy.flipX === object.flipX && copy.flipY === object.flipY && copy.transpose === object.transpose;
  return place && size && flips && copy.opacity === object.opacity;
}
