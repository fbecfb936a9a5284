import type { Box } from 'calque';
import { allLayers, freeId, type MapDocument, type Part, withFields, withLayer } from './document.ts';

/** Where an object is: the key of its layer, and its position there. */
export interface ObjectPlace {
  layer: number;
  index: number;
}

export const allObjects = (map: MapDocument): Part[] => allLayers(map).flatMap((layer) => layer.objects ?? []);

/** Adds a rectangle at the end of an object layer. */
export function addObject(map: MapDocument, key: number, name: string, box: Box): MapDocument {
  const id = freeId(map.nextobjectid, allObjects(map));
  const object = { id, name, type: '', ...box, rotation: 0, visible: true };
  return withLayer({ ...map, nextobjectid: id + 1 }, key, (layer) => ({
    ...layer,
    objects: [...(layer.objects ?? []), object],
  }));
}

export const changeObject = (map: MapDocument, place: ObjectPlace, fields: Part): MapDocument =>
  withLayer(map, place.layer, (layer) => {
    const object = layer.objects?.[place.index];
    if (!object || withFields(object, fields) === object) return layer;
    return { ...layer, objects: layer.objects?.map((each) => (each === object ? { ...each, ...fields } : each)) };
  });

export const removeObject = (map: MapDocument, place: ObjectPlace): MapDocument =>
  withLayer(map, place.layer, (layer) => ({
    ...layer,
    objects: layer.objects?.filter((_, index) => index !== place.index),
  }));
