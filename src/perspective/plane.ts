// A floor or a ceiling. All of one row of the screen is at the same distance, so it shows a straight line of the picture.

import { clamp, round } from '../basics/scalar.ts';
import { refuse } from '../checks/values.ts';
import { parseColor } from '../color/parse.ts';
import { Picture } from '../surface/picture.ts';
import { Surface } from '../surface/surface.ts';
import { TileLayer } from '../tilemaps/tile-layer.ts';
import { Tilemap } from '../tilemaps/tilemap.ts';
import { toneAt } from './air.ts';
import type { Brush, FloorWalk } from './brush.ts';
import { type Eye, ONE } from './eye.ts';
import { MapPicture } from './map-picture.ts';
import { type Texture, textureOf } from './texture.ts';
import type { Flooring } from './types.ts';
import type { Walls } from './walls.ts';

/** A flooring as a texture, whose top left is at (left, top) in the world. */
class Covering {
  texture: Texture | undefined = undefined;
  left = 0;
  top = 0;
  readonly #name: string;
  #source: Flooring | undefined = undefined;
  #made: Picture | MapPicture | undefined = undefined;

  constructor(name: string) {
    this.#name = name;
  }

  set(source: Flooring | undefined, time: number): void {
    if (source !== this.#source) this.#made = source === undefined ? undefined : this.#make(source);
    this.#source = source;
    const made = this.#made;
    const isMap = made instanceof MapPicture;
    if (isMap) made.refresh(time);
    const picture = isMap ? made.surface : made;
    this.texture = picture?.width && picture.height ? textureOf(picture) : undefined;
    this.left = isMap ? made.bounds.x : 0;
    this.top = isMap ? made.bounds.y : 0;
  }

  #make(source: Flooring): Picture | MapPicture {
    if (source instanceof Picture) return source;
    if (source instanceof Tilemap || source instanceof TileLayer) return new MapPicture(source);
    if (typeof source === 'object' && !Array.isArray(source)) {
      refuse('Perspective', this.#name, 'a picture, a tile map, a tile layer or a colour', source);
    }
    const dot = new Surface(1, 1);
    dot.clear(parseColor(source, 'Perspective', this.#name));
    return dot;
  }
}

const walk: FloorWalk = { u: 0, v: 0, uStep: 0, vStep: 0 };

export class LevelPlane {
  /** Of the row that was last traced: its distance, the point of the world in its column 0, and the step to the next. */
  distance = 0.5;
  u = 0.5;
  v = 0.5;
  uStep = 0.5;
  vStep = 0.5;
  readonly #isFloor: boolean;
  readonly #inside: Covering;
  readonly #outside: Covering;
  /** How far it is from the eye, up or down. */
  #gap = 0;
  /** The columns of that row that show the inside. */
  #first = 0;
  #end = 0;

  constructor(name: 'floor' | 'ceiling') {
    this.#isFloor = name === 'floor';
    this.#inside = new Covering(name);
    this.#outside = new Covering(this.#isFloor ? 'outside' : 'ceilingOutside');
  }

  set(inside: Flooring | undefined, outside: Flooring | undefined, eye: Eye, time: number): void {
    this.#inside.set(inside, time);
    this.#outside.set(outside, time);
    this.#gap = this.#isFloor ? eye.height : eye.wallHeight - eye.height;
  }

  /** Whether there is anything to see. */
  get shows(): boolean {
    return this.#gap > 0 && (this.#inside.texture ?? this.#outside.texture) !== undefined;
  }

  /** Whether it shows and has no outside, so that nothing can stand beyond it. */
  get isEndless(): boolean {
    return this.shows && !this.#outside.texture;
  }

  /** `walls` are given if they will hide what is behind them. */
  draw(brush: Brush, eye: Eye, walls: Walls | undefined): void {
    const isFloor = this.#isFloor;
    const top = isFloor ? Math.max(eye.horizon, brush.top) : brush.top;
    const bottom = isFloor ? brush.bottom : Math.min(eye.horizon, brush.bottom);
    if (!this.shows || top >= bottom) return;
    let { left, right } = brush;
    brush.willPaint(left, top, right, bottom);
    for (let done = 0; done < bottom - top; done++) {
      // Toward the horizon, the walls hide more and more of each end of a row.
      const row = isFloor ? bottom - 1 - done : top + done;
      while (left < right && walls?.hidesUpToHorizon(left, row, eye)) left++;
      while (left < right && walls?.hidesUpToHorizon(right - 1, row, eye)) right--;
      if (left === right) return;
      this.#trace(eye, row);
      const tone = toneAt(this.distance, eye.far);
      const first = clamp(this.#first, left, right);
      const end = clamp(this.#end, first, right);
      if (this.#inside.texture?.opaque) {
        this.#paint(brush, this.#outside, row, left, first, tone);
        this.#paint(brush, this.#outside, row, end, right, tone);
      } else this.#paint(brush, this.#outside, row, left, right, tone);
      this.#paint(brush, this.#inside, row, first, end, tone);
    }
  }

  /** The word that a pixel shows, before the haze, or 0. It leaves that row traced. */
  wordAt(eye: Eye, column: number, row: number): number {
    if (!this.shows || row >= eye.horizon !== this.#isFloor) return 0;
    this.#trace(eye, row);
    const word = column >= this.#first && column < this.#end ? this.#read(this.#inside, column) : 0;
    return word >>> 24 ? word : this.#read(this.#outside, column);
  }

  #trace(eye: Eye, row: number): void {
    const pixelSize = this.#gap / Math.abs(row + 0.5 - eye.horizon);
    const aside = (0.5 - eye.columns / 2) * pixelSize;
    this.distance = pixelSize * eye.focal;
    this.u = round((eye.x + this.distance * eye.cos - aside * eye.sin) * ONE);
    this.v = round((eye.y + this.distance * eye.sin + aside * eye.cos) * ONE);
    this.uStep = round(-pixelSize * eye.sin * ONE);
    this.vStep = round(pixelSize * eye.cos * ONE);
    this.#first = 0;
    this.#end = eye.columns;
    const { texture, left, top } = this.#inside;
    if (!(texture && this.#outside.texture)) return;
    this.#narrow(this.u - left * ONE, this.uStep, texture.width * ONE - 1);
    this.#narrow(this.v - top * ONE, this.vStep, texture.height * ONE - 1);
  }

  /** Keeps the columns for which `start + column × step` is from 0 to `last`. */
  #narrow(start: number, step: number, last: number): void {
    if (step === 0) {
      if (start < 0 || start > last) this.#end = this.#first;
      return;
    }
    this.#first = clamp(Math.ceil(((step > 0 ? 0 : last) - start) / step), this.#first, this.#end) | 0;
    this.#end = clamp(Math.floor(((step > 0 ? last : 0) - start) / step) + 1, this.#first, this.#end) | 0;
  }

  #paint(brush: Brush, covering: Covering, row: number, left: number, right: number, tone: number): void {
    if (!covering.texture || left >= right) return;
    this.#walkFrom(covering, covering.texture, left);
    brush.row(row, left, right, covering.texture, walk, tone);
  }

  #read(covering: Covering, column: number): number {
    const { texture } = covering;
    if (!texture) return 0;
    this.#walkFrom(covering, texture, column);
    return texture.buffer.words[(walk.v >> 16) * texture.width + (walk.u >> 16)];
  }

  #walkFrom({ left, top }: Covering, { width, height }: Texture, column: number): void {
    walk.u = within(this.u + column * this.uStep - left * ONE, width * ONE);
    walk.v = within(this.v + column * this.vStep - top * ONE, height * ONE);
    walk.uStep = within(this.uStep, width * ONE);
    walk.vStep = within(this.vStep, height * ONE);
  }
}

/** Like `wrap`, but much quicker on large numbers. It is in range even when they are too large to be exact. */
function within(value: number, period: number): number {
  const rest = value - Math.floor(value / period) * period;
  return rest >= 0 && rest < period ? rest | 0 : 0;
}
