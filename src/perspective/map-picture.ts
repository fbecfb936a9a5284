import type { Box, Edges } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { Surface } from '../surface/surface.ts';
import { TilePainter } from '../tilemaps/draw/tile-painter.ts';
import { mapToSurface } from '../tilemaps/draw/to-surface.ts';
import { ID_MASK } from '../tilemaps/flips.ts';
import { type LayerGroup, offsetOf } from '../tilemaps/map-layer.ts';
import type { TileLayer } from '../tilemaps/tile-layer.ts';
import { Tilemap } from '../tilemaps/tilemap.ts';
import type { MapLayer } from '../tilemaps/tilemap-data.ts';
import { findTile } from '../tilemaps/tileset.ts';

const MAX_MAP_PIXELS = 4096 * 4096;

/** A map, or one layer of it, as one picture. Only the tiles that change are painted again. */
export class MapPicture {
  surface!: Surface;
  /** The part of the world that the picture covers. */
  bounds!: Box;
  readonly #map: Tilemap;
  readonly #layers: readonly MapLayer[];
  readonly #painters = new Map<TileLayer, TilePainter>();
  /** The settings of the layers and their groups, when they were last painted. */
  readonly #settings: unknown[] = [];
  #compared = 0;
  #restyled = true;
  #version = -1;
  #time = 0;
  #animated = false;

  constructor(source: Tilemap | TileLayer) {
    this.#map = source instanceof Tilemap ? source : (source[hidden.map] as Tilemap);
    this.#layers = source instanceof Tilemap ? source.layers : [source];
    for (const layer of this.#layers) if (layer.kind === 'tiles') this.#painters.set(layer, new TilePainter(layer));
  }

  /** Shows the map as it is now, with its animations at a time in seconds. */
  refresh(time: number): void {
    let version = 0;
    this.#compared = 0;
    for (let index = 0; index < this.#layers.length; index++) {
      const layer = this.#layers[index];
      if (layer.kind === 'tiles') version += layer[hidden.version];
      for (let part: LayerGroup | undefined = layer; part; part = part.group) {
        this.#compare(part.visible);
        this.#compare(part.opacity);
        this.#compare(part.tint);
        this.#compare(part.blend);
        this.#compare(part.x);
        this.#compare(part.y);
      }
    }
    if (!this.#restyled && version === this.#version && !(this.#animated && time !== this.#time)) return;
    if (version !== this.#version) this.#measure();
    for (const place of this.#advance(time)) this.#paint(place);
    this.#restyled = false;
    this.#version = version;
    this.#time = time;
  }

  #compare(setting: unknown): void {
    this.#restyled ||= this.#settings[this.#compared] !== setting;
    this.#settings[this.#compared++] = setting;
  }

  #measure(): void {
    const { bounds, tilesets } = this.#map;
    const [width, height] = [Math.ceil(bounds.width), Math.ceil(bounds.height)];
    if (width * height > MAX_MAP_PIXELS) {
      throw new RangeError(
        `Perspective: a floor or a ceiling may have 4096 × 4096 pixels in all, but this map has ${width} × ${height}.`,
      );
    }
    const [x, y] = [Math.floor(bounds.x), Math.floor(bounds.y)];
    if (String([x, y, width, height]) !== String(Object.values(this.bounds ?? {}))) {
      this.surface = new Surface(width, height);
      this.bounds = { x, y, width, height };
      this.#restyled = true;
    }
    this.#animated = [...this.#painters.keys()].some((layer) =>
      [...layer[hidden.cells].used].some((code) => findTile(tilesets, code & ID_MASK)?.animation.length),
    );
  }

  /** The parts of the world to paint again. */
  #advance(time: number): Edges[] {
    const { x, y, width, height } = this.bounds;
    const places: Edges[] = [];
    for (const [layer, painter] of this.#painters) {
      const offset = offsetOf(layer);
      const [dx, dy] = [round(offset.x), round(offset.y)];
      painter.advance(time, { left: x - dx, top: y - dy, right: x - dx + width, bottom: y - dy + height }, (place) => {
        const next = { left: place.left + dx, top: place.top + dy, right: place.right + dx, bottom: place.bottom + dy };
        const last = places.at(-1);
        if (last?.right === next.left && last.top === next.top && last.bottom === next.bottom) last.right = next.right;
        else places.push(next);
      });
    }
    return this.#restyled ? [{ left: x, top: y, right: x + width, bottom: y + height }] : places;
  }

  #paint(place: Edges): void {
    if (place.left >= place.right || place.top >= place.bottom) return;
    const map = Object.create(this.#map, { layers: { value: this.#layers } });
    const part = mapToSurface(map, false, place, this.#painters);
    this.surface.blit(part, place.left - this.bounds.x, place.top - this.bounds.y, { blend: 'replace' });
  }
}
