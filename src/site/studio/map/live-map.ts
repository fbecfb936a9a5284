import type { Box, LayerGroup, MapLayer, Point, Tile, Tilemap } from 'calque';
import { readTilemap } from '../../../tilemaps/tiled/read.ts';
import { type FileSource, openFile } from '../project/open-file.ts';
import { allLayers, CELLS, drawnLayers, KEY, type LayerPart, type MapDocument, type Part } from './file/document.ts';
import { flipsOf, ID_MASK } from './file/stamp.ts';
import { writeMap } from './file/write.ts';

const OBJECT_FIELDS = ['x', 'y', 'width', 'height', 'name'];

const differOnlyIn = (a: Part, b: Part, fields: string[]): boolean =>
  a === b || Object.keys({ ...a, ...b }).every((name) => a[name] === b[name] || fields.includes(name));

function hasSameObjects({ objects: now = [] }: LayerPart, { objects: before = [] }: LayerPart): boolean {
  const isPlain = (object: Part): boolean => OBJECT_FIELDS.every((name) => object[name] !== undefined);
  const isAlike = (a: Part, b: Part): boolean => a === b || (isPlain(a) && differOnlyIn(a, b, OBJECT_FIELDS));
  return now.length === before.length && now.every((object, index) => isAlike(object, before[index]));
}

/** A layer's offset with those of its groups, in pixels. */
export function offsetOf(layer: LayerGroup): Point {
  const outer = layer.group ? offsetOf(layer.group) : { x: 0, y: 0 };
  return { x: outer.x + layer.x, y: outer.y + layer.y };
}

export const isShown = (layer: LayerGroup): boolean => layer.visible && (!layer.group || isShown(layer.group));

export function tileOf({ tilesets }: Tilemap, code: number): Tile | undefined {
  const id = code & ID_MASK;
  const tileset = tilesets.filter(({ firstId }) => firstId <= id).at(-1);
  return tileset?.tile(id - tileset.firstId);
}

/** A document as a game would load it. The editor draws only this, so it cannot show anything that a game would not. */
export class LiveMap {
  readonly tilemap: Tilemap;
  /** The files of the project that it is made from. */
  readonly paths: ReadonlySet<string>;
  #document: MapDocument;

  private constructor(tilemap: Tilemap, document: MapDocument, paths: ReadonlySet<string>) {
    this.tilemap = tilemap;
    this.#document = document;
    this.paths = paths;
  }

  /** Rejects with the loader's own error. */
  static async load(source: FileSource, path: string, document: MapDocument): Promise<LiveMap> {
    const paths = new Set<string>();
    const read = (each: string): Uint8Array | undefined => paths.add(each) && source.read(each);
    const file = await openFile({ paths: source.paths, read }, path, writeMap(document));
    return new LiveMap(await readTilemap(file), document, paths);
  }

  layer(key: number | undefined): MapLayer | undefined {
    return this.tilemap.layers[drawnLayers(this.#document).findIndex((layer) => layer[KEY] === key)];
  }

  /**
   * Catches up with a document in which cells were painted or objects moved, and reports the places that look different.
   * After any other edit, it returns false and must be loaded again.
   */
  follow(document: MapDocument, changed: (place: Box) => void): boolean {
    const [now, before] = [allLayers(document), allLayers(this.#document)];
    const isAlike = (layer: LayerPart, index: number): boolean =>
      layer[KEY] === before[index][KEY] &&
      differOnlyIn(layer, before[index], ['data', 'chunks', 'objects', 'layers']) &&
      hasSameObjects(layer, before[index]);
    if (!differOnlyIn(document, this.#document, ['layers']) || now.length !== before.length) return false;
    if (!now.every(isAlike)) return false;
    now.forEach((layer, index) => {
      if (layer !== before[index]) this.#followLayer(layer, before[index], changed);
    });
    this.#document = document;
    return true;
  }

  #followLayer(now: LayerPart, before: LayerPart, changed: (place: Box) => void): void {
    const { tilemap } = this;
    const layer = this.layer(now[KEY]);
    if (layer?.kind === 'objects') {
      now.objects?.forEach((part, index) => {
        if (part === before.objects?.[index]) return;
        const object = layer.objects[index];
        if (object.tile) changed(tilemap.objectBounds(object));
        const [x, y, width, height] = [part.x, part.y, part.width, part.height].map(Number);
        Object.assign(object, { x, y, width, height, name: String(part.name) });
        if (object.tile) changed(tilemap.objectBounds(object));
      });
    }
    if (layer?.kind !== 'tiles' || !before[CELLS]) return;
    const offset = offsetOf(layer);
    // A tile may be larger than its cell, shifted, or turned.
    const reach = (tile: Tile | undefined): number =>
      tile
        ? Math.max(tile.picture.width, tile.picture.height) +
          Math.abs(tile.tileset.offset.x) +
          Math.abs(tile.tileset.offset.y)
        : 0;
    now[CELLS]?.changesFrom(before[CELLS], (column, row, code) => {
      const tile = tileOf(tilemap, code);
      const margin = Math.max(reach(layer.getTile(column, row)), reach(tile));
      layer.setTile(column, row, tile, flipsOf(code, tilemap.orientation === 'hexagonal'));
      const { x, y, width, height } = tilemap.cellBounds(column, row);
      changed({
        x: x + offset.x - margin,
        y: y + offset.y - margin,
        width: width + 2 * margin,
        height: height + 2 * margin,
      });
    });
  }
}
