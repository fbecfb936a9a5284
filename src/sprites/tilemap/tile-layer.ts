import { LayerGroup, type MapLayerData } from './map-layer.ts';

/** @internal A rectangle of cells, row by row. Each code is a tile's id under Tiled's flip bits, or 0. */
export interface Chunk {
  x: number;
  y: number;
  width: number;
  height: number;
  codes: ArrayLike<number>;
}

/** A grid of tiles. */
export class TileLayer extends LayerGroup {
  /** Tells the kinds of layer apart. */
  readonly kind = 'tiles';
  /** @internal */
  readonly chunks: readonly Chunk[];

  /** @internal A finite layer is one chunk at (0, 0). */
  constructor(data: MapLayerData & { chunks?: readonly Chunk[] }) {
    super(data);
    this.chunks = data.chunks ?? [];
  }
}
