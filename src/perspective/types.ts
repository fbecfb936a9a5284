import type { Point } from '../basics/box.ts';
import type { Cell } from '../basics/cell.ts';
import type { Color } from '../color/color.ts';
import type { Sprite } from '../sprites/sprite.ts';
import type { Picture } from '../surface/picture.ts';
import type { TileLayer } from '../tilemaps/tile-layer.ts';
import type { Tilemap } from '../tilemaps/tilemap.ts';
import type { Tile } from '../tilemaps/tileset.ts';

/** What a floor or a ceiling is made of. One pixel of a picture or of a map is one unit of the world. */
export type Flooring = Picture | Tilemap | TileLayer | Color;

/** A picture that stands in a perspective, and always faces the camera. You can change any field at any time. */
export interface Billboard extends Point {
  /** What it shows. */
  picture: Picture;
  /** How high it is above the floor. By default, 0. */
  z?: number;
  /** The size of one of its pixels, in units of the world: one number, or `{ x, y }`. By default, 1. */
  scale?: number | Point;
  /** The point of the picture that lies at its place. By default, a frame's pivot, or else its feet: `{ x: 0.5, y: 1 }`. */
  anchor?: Point;
  /** Mirrors it left to right. */
  flipX?: boolean;
  /** Mirrors it top to bottom. */
  flipY?: boolean;
  /** From 0 (invisible) to 1, the default. */
  opacity?: number;
  /** Moves it on by `dt` seconds. The perspective's own `update` calls it. */
  update?(dt: number): void;
}

/** What a pixel of a perspective shows. (x, y) is that point on the map. */
export interface PerspectiveHit extends Point {
  /** What is there. */
  kind: 'floor' | 'ceiling' | 'wall' | 'billboard';
  /** How high the point is above the floor. */
  z: number;
  /** How far ahead of the camera it is. */
  distance: number;
  /** Its colour number in its picture, before any haze, shade or tint. */
  color: number;
  /** For a billboard, what you gave to `add`. */
  billboard?: Billboard | Sprite;
  /** For a wall, its cell in the map. */
  cell?: Cell;
  /** For a wall, its tile. */
  tile?: Tile;
}
