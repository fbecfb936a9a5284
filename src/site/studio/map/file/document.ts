// A map is kept as the JSON of its file, so whatever the editor does not know stays in it. Nothing is ever altered:
// an edit gives a new document, which shares the rest with the old one. The editor's own members are symbols, which
// JSON leaves out.
import type { Cells } from './cells.ts';

/** Tells a layer from the others through every edit. Old files give their layers no id. */
export const KEY = Symbol('key');
/** A tile layer's cells. Once they are edited, the layer has no `data` and no `chunks` until it is written. */
export const CELLS = Symbol('cells');

export interface Part {
  readonly [field: string]: unknown;
}

export interface LayerPart extends Part {
  readonly [KEY]: number;
  readonly [CELLS]?: Cells;
  readonly type: string;
  readonly layers?: readonly LayerPart[];
  readonly objects?: readonly Part[];
}

export interface MapDocument extends Part {
  readonly width: number;
  readonly height: number;
  readonly tilewidth: number;
  readonly tileheight: number;
  readonly layers: readonly LayerPart[];
  readonly tilesets: readonly Part[];
}

let lastKey = 0;
export const newKey = (): number => ++lastKey;

export const partsIn = (list: unknown): readonly Part[] => (Array.isArray(list) ? list : []);

/** A flag, which a file written by hand may give as a number or as text. */
export const isSet = (flag: unknown): boolean => /^\s*(true|1)\s*$/i.test(String(flag));

/** Every layer from back to front, each group before its own layers. */
export const allLayers = (parent: { layers?: readonly LayerPart[] }): LayerPart[] =>
  (parent.layers ?? []).flatMap((layer) => [layer, ...allLayers(layer)]);

/** The layers that a `Tilemap` lists, in the same order. */
export const drawnLayers = (map: MapDocument): LayerPart[] => allLayers(map).filter(({ type }) => type !== 'group');

export const findLayer = (map: MapDocument, key: number | undefined): LayerPart | undefined =>
  allLayers(map).find((layer) => layer[KEY] === key);

/** Changes the list of the map's own layers, and that of each group. What stays the same is shared. */
export function withLayerLists<Parent extends { layers?: readonly LayerPart[] }>(
  parent: Parent,
  change: (layers: readonly LayerPart[]) => readonly LayerPart[],
): Parent {
  const { layers } = parent;
  if (!layers) return parent;
  const changed = change(layers.map((layer) => withLayerLists(layer, change)));
  const isSame = changed.length === layers.length && changed.every((layer, index) => layer === layers[index]);
  return isSame ? parent : { ...parent, layers: changed };
}

export const withEachLayer = (map: MapDocument, change: (layer: LayerPart) => LayerPart): MapDocument =>
  withLayerLists(map, (layers) => layers.map(change));

export const withLayer = (map: MapDocument, key: number, change: (layer: LayerPart) => LayerPart): MapDocument =>
  withEachLayer(map, (layer) => (layer[KEY] === key ? change(layer) : layer));

/** The same part, if it already has these values. */
export const withFields = <T extends Part>(part: T, fields: Part): T =>
  Object.entries(fields).every(([name, value]) => part[name] === value) ? part : { ...part, ...fields };

export const withCells = (layer: LayerPart, cells: Cells): LayerPart =>
  cells === layer[CELLS] ? layer : { ...layer, [CELLS]: cells, data: undefined, chunks: undefined };

/** An id that none of these parts has, and that the map's own counter has not yet given. */
export const freeId = (counter: unknown, parts: readonly Part[]): number =>
  parts.reduce((free: number, { id }) => Math.max(free, (Number(id) || 0) + 1), Number(counter) || 1);

/** `Tiles` if it is free, or else `Tiles 2`, `Tiles 3` and so on. */
export function freeName(wanted: string, parts: readonly Part[]): string {
  const taken = new Set(parts.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}
