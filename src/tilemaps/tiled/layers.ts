import { MAX_NESTING } from '../../formats/limits.ts';
import { isJson } from '../../formats/sniff.ts';
import { ID_MASK } from '../flips.ts';
import { ImageLayer, LayerGroup, type MapLayerData, ObjectLayer } from '../map-layer.ts';
import { type Chunk, TileLayer } from '../tile-layer.ts';
import type { MapLayer } from '../tilemap-data.ts';
import type { Budget } from './budget.ts';
import { MAX_CODE, readChunks } from './cells.ts';
import type { TiledDocument } from './document.ts';
import type { Fields } from './fields.ts';
import { type ObjectReader, readOpacity } from './objects.ts';
import type { Pictures } from './pictures.ts';
import { readProperties } from './properties.ts';
import { type Tilesets, unknownTile } from './tilesets.ts';

const BLEND_MODES = ['add', 'multiply', 'screen'] as const;

/** What the layers of one map share while they are read. */
interface LayerContext {
  map: TiledDocument;
  budget: Budget;
  pictures: Pictures;
  tilesets: Tilesets;
  objects: ObjectReader;
}

/** The layers in a map or a group, back to front, with inner groups flattened. */
export function readLayers(parent: Fields, context: LayerContext, group?: LayerGroup, depth = 0): MapLayer[] {
  if (depth > MAX_NESTING) throw new Error(`its groups nest past the limit of ${MAX_NESTING} levels.`);
  const { map, budget, pictures, tilesets, objects } = context;
  return parent.children('layers', 'layer').flatMap((layer): MapLayer | MapLayer[] => {
    const settings = { ...readSettings(layer, map), group };
    switch (layer.choice('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group'])) {
      case 'group':
        return readLayers(layer, context, new LayerGroup(settings), depth + 1);
      case 'objectgroup':
        return new ObjectLayer({
          ...settings,
          drawOrder: layer.choice('draworder', ['topdown', 'index']),
          objects: layer.children('objects', 'object').map((object) => objects.read(object, map)),
        });
      case 'imagelayer':
        return new ImageLayer({
          ...settings,
          ...(hasOldOffset(layer, map) && { x: layer.number('x', 0), y: settings.y || layer.number('y', 0) }),
          picture: pictures.of(layer, map),
          repeatX: layer.flag('repeatx'),
          repeatY: layer.flag('repeaty'),
        });
      default: {
        const chunks = readChunks(layer, map.root, budget);
        checkTiles(layer, chunks, tilesets);
        return new TileLayer({ ...settings, chunks });
      }
    }
  });
}

/** Before Tiled 0.15, x and y were an image layer's offset. Later versions keep them in the file, out of date. */
function hasOldOffset(layer: Fields, map: TiledDocument): boolean {
  return !layer.has('offsetx') && !(map.root.has('tiledversion') && isJson(map.file.bytes));
}

function readSettings(layer: Fields, map: TiledDocument): MapLayerData {
  const mode = layer.text('mode', 'normal');
  const blend = BLEND_MODES.find((known) => known === mode);
  if (!blend && mode !== 'normal') {
    throw layer.error(`has the blend mode "${mode}", but only "normal", "add", "multiply" and "screen" can be drawn.`);
  }
  return {
    id: layer.whole('id', 0, MAX_CODE, 0),
    name: layer.text('name', ''),
    type: layer.text('class', ''),
    x: layer.number('offsetx', 0),
    y: layer.number('offsety', 0),
    opacity: readOpacity(layer),
    visible: layer.flag('visible', true),
    // Tiled shows no tint when the # is missing.
    tint: layer.text('tintcolor', '').includes('#') ? layer.color('tintcolor') : undefined,
    blend,
    parallax: { x: layer.number('parallaxx', 1), y: layer.number('parallaxy', 1) },
    properties: readProperties(layer, map.path),
  };
}

function checkTiles(layer: Fields, chunks: readonly Chunk[], tilesets: Tilesets): void {
  const known = new Set([0]);
  let previous = 0;
  for (const { x, y, width, codes } of chunks) {
    for (let at = 0; at < codes.length; at++) {
      const id = codes[at] & ID_MASK;
      if (id === previous) continue;
      previous = id;
      if (known.has(id)) continue;
      if (!tilesets.find(id)) {
        throw layer.error(`at column ${x + (at % width)}, row ${y + Math.floor(at / width)} ${unknownTile(id)}`);
      }
      known.add(id);
    }
  }
}
