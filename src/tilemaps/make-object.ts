import type { MapObject } from './tileset.ts';

/** @internal An object, with defaults for whatever is left out. A tile object takes its tile's type, size and properties. */
export function makeObject(data: Partial<MapObject>): MapObject {
  const { tile } = data;
  return {
    ...data,
    id: data.id ?? 0,
    name: data.name ?? '',
    type: data.type || (tile?.type ?? ''),
    shape: tile ? 'tile' : (data.shape ?? 'rectangle'),
    x: data.x ?? 0,
    y: data.y ?? 0,
    width: data.width || (tile?.picture.width ?? 0),
    height: data.height || (tile?.picture.height ?? 0),
    rotation: data.rotation ?? 0,
    visible: data.visible ?? true,
    opacity: data.opacity ?? 1,
    points: data.points ?? [],
    properties: { ...tile?.properties, ...data.properties },
  };
}
