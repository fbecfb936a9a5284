import { makeObject } from '../../src/tilemaps/make-object.ts';
import { ObjectLayer } from '../../src/tilemaps/map-layer.ts';
import { TileLayer } from '../../src/tilemaps/tile-layer.ts';
import { Tilemap } from '../../src/tilemaps/tilemap.ts';
import { Tileset } from '../../src/tilemaps/tileset.ts';

/** A collection whose tiles have the ids 1, 2, 3… Each is a picture, or `{ picture, … }`. */
export function collection(tiles, settings = {}) {
  const entries = tiles.map((tile, index) => [index, tile.picture ? tile : { picture: tile }]);
  return new Tileset({ firstId: 1, tileWidth: 1, tileHeight: 1, tiles: new Map(entries), ...settings });
}

/** A tile layer from rows of Tiled's codes. */
export function tileLayer(rows, settings = {}) {
  const chunks = rows.map((codes, y) => ({ x: 0, y, width: codes.length, height: 1, codes }));
  return new TileLayer({ chunks, ...settings });
}

export function objectLayer(objects, settings = {}) {
  return new ObjectLayer({ objects: objects.map(makeObject), ...settings });
}

/** A map as a reader would make it: by default, one cell of 2 × 2 pixels. */
export function mapOf(tileset, layers, settings = {}) {
  return new Tilemap({ columns: 1, rows: 1, tileWidth: 2, tileHeight: 2, tilesets: [tileset], layers, ...settings });
}
