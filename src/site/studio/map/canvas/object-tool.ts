import { type Box, type MapObject, type Point, round, type Tilemap } from 'calque';
import type { Stroke } from '../../ui/viewport.ts';
import type { MapEditing } from '../editing.ts';
import { allLayers, findLayer, freeName, KEY, type MapDocument, newKey } from '../file/document.ts';
import { addLayer } from '../file/layers.ts';
import { addObject, allObjects, changeObject, type ObjectPlace } from '../file/objects.ts';
import { isShown, offsetOf } from '../live-map.ts';
import { text } from '../text.ts';

/** On an isometric map, objects are measured along the ground, in units of a cell's height. */
function toGround(map: Tilemap, { x, y }: Point): Point {
  if (map.orientation !== 'isometric') return { x, y };
  const across = ((x - (map.rows * map.tileWidth) / 2) * map.tileHeight) / map.tileWidth;
  return { x: y + across, y: y - across };
}

const cellSize = (map: Tilemap): Point => ({
  x: map.orientation === 'isometric' ? map.tileHeight : map.tileWidth,
  y: map.tileHeight,
});

/** Objects go by whole cells while the grid shows, and by pixels otherwise. */
export function stepOf({ tilemap, choices }: MapEditing): Point {
  const isSquare = tilemap.orientation === 'orthogonal' || tilemap.orientation === 'isometric';
  return choices.showsGrid && isSquare ? cellSize(tilemap) : { x: 1, y: 1 };
}

export const hasSize = ({ shape, points }: MapObject): boolean => shape !== 'point' && points.length === 0;

/** The corner that is dragged to resize the chosen object, in the world. */
export function handleOf(editing: MapEditing): Point | undefined {
  const object = editing.objectAt(editing.choices.object);
  if (!object || !hasSize(object) || object.rotation !== 0 || editing.tilemap.orientation === 'isometric')
    return undefined;
  const { x, y, width, height } = editing.tilemap.objectBounds(object);
  return { x: x + width, y: y + height };
}

/** The smallest, so that one inside a zone can be reached. */
export function objectUnder(editing: MapEditing, point: Point, slack: number): ObjectPlace | undefined {
  let found: ObjectPlace | undefined;
  let least = Infinity;
  for (const { [KEY]: key } of allLayers(editing.document)) {
    const layer = editing.live.layer(key);
    if (layer?.kind !== 'objects' || !isShown(layer)) continue;
    layer.objects.forEach((object, index) => {
      const { x, y, width, height } = editing.tilemap.objectBounds(object);
      const isNear = (at: number, start: number, size: number): boolean =>
        Math.abs(at - start - size / 2) <= Math.max(size / 2, slack);
      if (!isNear(point.x, x, width) || !isNear(point.y, y, height) || width * height > least) return;
      least = width * height;
      found = { layer: key, index };
    });
  }
  return found;
}

/** Moves an object, or resizes it by its corner. Points are in the world. */
export function dragStroke(editing: MapEditing, place: ObjectPlace, start: Point, resizes: boolean): Stroke {
  editing.choose({ object: place, layer: place.layer });
  const { document: before, tilemap } = editing;
  const { x, y, width, height, tile } = editing.objectAt(place) as MapObject;
  const [from, step] = [toGround(tilemap, start), stepOf(editing)];
  function dragged(point: Point): MapDocument {
    const to = toGround(tilemap, point);
    const [dx, dy] = [round((to.x - from.x) / step.x) * step.x, round((to.y - from.y) / step.y) * step.y];
    if (dx === 0 && dy === 0) return before;
    if (!resizes) return changeObject(before, place, { x: x + dx, y: y + dy });
    const size = {
      width: Math.max(Math.min(step.x, width), width + dx),
      height: Math.max(Math.min(step.y, height), height + dy),
    };
    // An object that shows a tile stands on its y.
    return changeObject(before, place, { ...size, y: tile ? y + size.height - height : y });
  }
  const isOvertaken = (): boolean => editing.history.state !== before;
  return {
    move: (point) => isOvertaken() || editing.preview(dragged(point)),
    end: (point) => isOvertaken() || editing.commit(dragged(point)),
    cancel: () => editing.preview(undefined),
  };
}

/** The first object is the hero. Others are named after the newest, so that a row of coins is named only once. */
function nextName(map: MapDocument): string {
  const others = allObjects(map);
  if (others.length === 0) return 'hero';
  const newest = others.reduce((a, b) => (Number(b.id) < Number(a.id) ? a : b));
  const stem = String(newest.name ?? '').replace(/ \d+$/, '');
  return freeName(stem === '' || stem === 'hero' ? text().objectName : stem, others);
}

/** A click places an object of one cell, and a drag a larger one. A map with no layer for objects gets one. */
export function placeStroke(editing: MapEditing, start: Point, onPlaced: () => void): Stroke {
  const { document: before, tilemap, live } = editing;
  const candidates = [...allLayers(before), editing.layer].flatMap((layer) => (layer?.objects ? layer[KEY] : []));
  const existing = candidates.filter((key) => live.layer(key)?.visible).at(-1);
  const key = existing ?? newKey();
  const base = existing ? before : addLayer(before, { key, type: 'objectgroup', name: text().objects });
  const shown = live.layer(key);
  const offset = shown ? offsetOf(shown) : { x: 0, y: 0 };
  const [step, cell] = [stepOf(editing), cellSize(tilemap)];
  const snapped = (point: Point): Point => {
    const { x, y } = toGround(tilemap, { x: point.x - offset.x, y: point.y - offset.y });
    return { x: Math.floor(x / step.x) * step.x, y: Math.floor(y / step.y) * step.y };
  };
  const name = nextName(before);
  function placed(point: Point): MapDocument {
    const [a, b] = [snapped(start), snapped(point)];
    const [across, down] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
    const [width, height] = across + down < 4 ? [cell.x, cell.y] : [across + step.x, down + step.y];
    const box: Box = { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width, height };
    return addObject(base, key, name, box);
  }
  editing.preview(placed(start));
  const isOvertaken = (): boolean => editing.history.state !== before;
  return {
    move: (point) => isOvertaken() || editing.preview(placed(point)),
    cancel: () => editing.preview(undefined),
    end(point) {
      if (isOvertaken()) return;
      editing.commit(placed(point));
      editing.choose({ layer: key, object: { layer: key, index: findLayer(base, key)?.objects?.length ?? 0 } });
      void editing.loading.then(onPlaced);
    },
  };
}
