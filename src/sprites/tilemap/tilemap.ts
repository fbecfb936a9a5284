import type { Point } from '../../math/box.ts';
import type { ImageLayer, ObjectLayer } from './map-layer.ts';
import type { Properties } from './properties.ts';
import type { TileLayer } from './tile-layer.ts';
import type { Tileset } from './tileset.ts';

/** Any layer of a map. Its `kind` says which. */
export type MapLayer = TileLayer | ObjectLayer | ImageLayer;

/** @internal */
export interface TilemapData {
  orientation?: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  renderOrder?: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  columns: number;
  rows: number;
  tileWidth: number;
  tileHeight: number;
  infinite?: boolean;
  staggerAxis?: 'x' | 'y';
  staggerIndex?: 'odd' | 'even';
  hexSideLength?: number;
  parallaxOrigin?: Point;
  backgroundColor?: number;
  type?: string;
  properties?: Properties;
  tilesets: readonly Tileset[];
  /** Back to front, and flat: a layer in a group names it as its `group`, a plain `LayerGroup`. */
  layers: readonly MapLayer[];
}

/** A level or a world made of tiles. */
export class Tilemap {
  /** Back to front. */
  readonly layers: readonly MapLayer[];

  /** @internal */
  constructor(data: TilemapData) {
    this.layers = data.layers;
  }
}
