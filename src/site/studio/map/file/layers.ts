import type { Point } from 'calque';
import { Cells } from './cells.ts';
import {
  allLayers,
  CELLS,
  findLayer,
  freeId,
  freeName,
  KEY,
  type LayerPart,
  type MapDocument,
  type Part,
  withCells,
  withEachLayer,
  withFields,
  withLayer,
  withLayerLists,
} from './document.ts';
import { propertyOf, withProperty } from './properties.ts';

/** The layer's property from which `addTilemap` takes its depth. */
const DEPTH = 'stageDepth';

export interface NewLayer {
  key: number;
  type: 'tilelayer' | 'objectgroup';
  name: string;
  /** The key of the layer that it goes just in front of. By default, it goes in front of all. */
  above?: number;
}

export function emptyMap(width: number, height: number, tileSize: number): MapDocument {
  return {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width,
    height,
    tilewidth: tileSize,
    tileheight: tileSize,
    nextlayerid: 1,
    nextobjectid: 1,
    tilesets: [],
    layers: [],
  };
}

export function addLayer(map: MapDocument, { key, type, name, above }: NewLayer): MapDocument {
  const others = allLayers(map);
  const id = freeId(map.nextlayerid, others);
  const content = type === 'tilelayer' ? { [CELLS]: Cells.empty } : { draworder: 'topdown', objects: [] };
  const added = {
    [KEY]: key,
    id,
    name: freeName(name, others),
    type,
    x: 0,
    y: 0,
    opacity: 1,
    visible: true,
    ...content,
  };
  const counted = { ...map, nextlayerid: id + 1 };
  if (!findLayer(map, above)) return { ...counted, layers: [...map.layers, added] };
  return withLayerLists(counted, (layers) =>
    layers.flatMap((layer) => (layer[KEY] === above ? [layer, added] : layer)),
  );
}

export const removeLayer = (map: MapDocument, key: number): MapDocument =>
  withLayerLists(map, (layers) => layers.filter((layer) => layer[KEY] !== key));

/** One place forward (1) or back (−1), inside its group. */
export const moveLayer = (map: MapDocument, key: number, step: 1 | -1): MapDocument =>
  withLayerLists(map, (layers) => {
    const from = layers.findIndex((layer) => layer[KEY] === key);
    if (from < 0 || !layers[from + step]) return layers;
    const moved = [...layers];
    [moved[from], moved[from + step]] = [layers[from + step], layers[from]];
    return moved;
  });

export const changeLayer = (map: MapDocument, key: number, fields: Part): MapDocument =>
  withLayer(map, key, (layer) => withFields(layer, fields));

export const depthOf = (layer: LayerPart): number => Number(propertyOf(layer, DEPTH)) || 0;

export const setDepth = (map: MapDocument, key: number, depth: number): MapDocument =>
  withLayer(map, key, (layer) => withProperty(layer, DEPTH, depth || undefined));

/**
 * Gives the map a new size in cells. `anchor` is the corner that stays where it is, as 0 or 1 along each side. Only an
 * orthogonal map may have another than (0, 0).
 */
export function resizeMap(map: MapDocument, width: number, height: number, anchor: Point): MapDocument {
  if (width === map.width && height === map.height) return map;
  const [across, down] = [(width - map.width) * anchor.x, (height - map.height) * anchor.y];
  const shifted = (part: Part, x: string, y: string): Part => ({
    [x]: (Number(part[x]) || 0) + across * map.tilewidth,
    [y]: (Number(part[y]) || 0) + down * map.tileheight,
  });
  return withEachLayer({ ...map, width, height }, (layer) => {
    const { [CELLS]: cells, objects } = layer;
    if (cells) {
      const moved = Cells.empty.edited((set) =>
        cells.eachFilled((column, row, code) => {
          const [x, y] = [column + across, row + down];
          if (x >= 0 && y >= 0 && x < width && y < height) set(x, y, code);
        }),
      );
      return { ...withCells(layer, moved), x: 0, y: 0, width, height, data: undefined };
    }
    if (across === 0 && down === 0) return layer;
    if (objects) return { ...layer, objects: objects.map((object) => ({ ...object, ...shifted(object, 'x', 'y') })) };
    return layer.type === 'imagelayer' ? { ...layer, ...shifted(layer, 'offsetx', 'offsety') } : layer;
  });
}
