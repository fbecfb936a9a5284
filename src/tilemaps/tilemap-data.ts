import type { Point } from '../basics/box.ts';
import type { GridData } from './grid.ts';
import type { ImageLayer, ObjectLayer } from './map-layer.ts';
import type { Properties } from './properties.ts';
import type { TileLayer } from './tile-layer.ts';
import type { Tileset } from './tileset.ts';

/** Any layer of a map. Its `kind` says which. */
export type MapLayer = TileLayer | ObjectLayer | ImageLayer;

/** @internal */
export interface TilemapData extends GridData {
  columns: number;
  infinite?: boolean;
  parallaxOrigin?: Point;
  backgroundColor?: number;
  type?: string;
  properties?: Properties;
  tilesets: readonly Tileset[];
  /** Back to front, and flat: a layer in a group names it as its `group`, a plain `LayerGroup`. */
  layers: readonly MapLayer[];
}
