// Billboards are drawn from the farthest to the nearest, so that each covers those behind it. In each column, one that is
// farther than the wall shows only above that wall.

import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { finite, fraction, refuse } from '../checks/values.ts';
import type { Recolor } from '../pixels/blit.ts';
import { type Look, NO_TINT, type SpriteLook } from '../sprites/look.ts';
import { Sprite } from '../sprites/sprite.ts';
import { checkPicture } from '../surface/picture.ts';
import { recolorFor } from '../surface/recolor.ts';
import { toneAt } from './air.ts';
import type { Brush, Card } from './brush.ts';
import { type Eye, NEAREST, TextureSpan } from './eye.ts';
import { type Texture, textureOf } from './texture.ts';
import type { Billboard } from './types.ts';
import type { WallSlice } from './wall-slice.ts';

const CALL = 'Perspective';
const FEET: Point = { x: 0.5, y: 1 };

/** How many times each billboard has been updated, by any view. */
const updates = /* @__PURE__ */ new WeakMap<Billboard | Sprite, number>();

/** A billboard, and where it was last placed on the screen. */
export class Stand implements Card {
  readonly item: Billboard | Sprite;
  /** Of two at the same distance, the one that was added later is in front. */
  readonly serial: number;
  distance = 0.5;
  readonly across = new TextureSpan();
  readonly down = new TextureSpan();
  texture!: Texture;
  opacity = 255;
  flipX = false;
  flipY = false;
  recolor: Recolor | undefined = undefined;
  /** The rows that neither the ceiling nor the floor hides. */
  #top = 0;
  #bottom = 0;
  #updatesSeen: number;

  constructor(item: Billboard | Sprite, serial: number) {
    if (typeof item !== 'object' || item === null || item instanceof Promise || !('x' in item)) {
      refuse(CALL, 'a billboard', 'a sprite, or an object such as { picture, x, y }', item);
    }
    if (!(item instanceof Sprite)) checkPicture(CALL, "a billboard's picture", item.picture);
    this.item = item;
    this.serial = serial;
    this.#updatesSeen = updates.get(item) ?? 0;
  }

  /** The views of a split screen share their billboards, so a view skips one that another has updated meanwhile. */
  update(dt: number): void {
    const { item } = this;
    if (!item.update) return;
    const count = updates.get(item) ?? 0;
    const isDue = count === this.#updatesSeen;
    this.#updatesSeen = isDue ? count + 1 : count;
    updates.set(item, this.#updatesSeen);
    if (isDue) item.update(dt);
  }

  measure(eye: Eye): void {
    const { x, y } = this.item;
    this.distance = eye.ahead(finite(CALL, "a billboard's x", x), finite(CALL, "a billboard's y", y));
  }

  isBehind(other: Stand): boolean {
    return this.distance > other.distance || (this.distance === other.distance && this.serial < other.serial);
  }

  /** Follows `measure`. Says whether it is in the viewport. */
  place(eye: Eye, hasFloor: boolean, hasCeiling: boolean): boolean {
    const { item } = this;
    const isSprite = item instanceof Sprite;
    if (this.distance < NEAREST || (isSprite && item[hidden.look]?.visible === false)) return false;
    const picture = isSprite ? item.frame : checkPicture(CALL, "a billboard's picture", item.picture);
    const { scale = 1, z = 0, opacity = 1 } = item;
    const anchor = item.anchor ?? (picture as { anchor?: Point }).anchor ?? FEET;
    const scaleX = finite(CALL, "a billboard's scale", typeof scale === 'object' ? scale.x : scale);
    const scaleY = finite(CALL, "a billboard's scale", typeof scale === 'object' ? scale.y : scale);
    finite(CALL, "a billboard's anchor", anchor.x + anchor.y);
    this.flipX = Boolean(item.flipX) !== scaleX < 0;
    this.flipY = Boolean(item.flipY) !== scaleY < 0;
    this.opacity = round(255 * fraction(CALL, "a billboard's opacity", opacity)) | 0;
    const zoom = eye.focal / this.distance;
    const floor = eye.horizon + eye.height * zoom;
    const { across, down } = this;
    across.size = picture.width * Math.abs(scaleX) * zoom;
    across.edge =
      eye.columns / 2 + eye.aside(item.x, item.y) * zoom - across.size * (this.flipX ? 1 - anchor.x : anchor.x);
    down.size = picture.height * Math.abs(scaleY) * zoom;
    // Upside down, it stays in the same place, rather than sinking into the floor.
    down.edge = floor - finite(CALL, "a billboard's z", z) * zoom - down.size * anchor.y;
    if (!(across.fit(picture.width, eye.columns) && down.fit(picture.height, eye.rows) && this.opacity > 0))
      return false;
    const ceiling = floor - eye.wallHeight * zoom;
    this.#top = hasCeiling ? Math.min(Math.max(down.first, Math.ceil(ceiling - 0.5)), down.end) | 0 : down.first;
    this.#bottom = hasFloor ? Math.max(Math.min(down.end, Math.ceil(floor - 0.5)), 0) | 0 : down.end;
    this.texture = textureOf(picture);
    return true;
  }

  /** Follows `place`. */
  draw(brush: Brush, eye: Eye, slices: readonly WallSlice[]): void {
    const top = Math.max(this.#top, brush.top);
    const bottom = Math.min(this.#bottom, brush.bottom);
    const right = Math.min(this.across.end, brush.right);
    const look = this.item instanceof Sprite ? this.item[hidden.look] : undefined;
    const tone = toneAt(this.distance, eye.far);
    this.recolor = look && recolorOf(look);
    // Neighbouring columns that show the same rows are painted together.
    for (let left = Math.max(this.across.first, brush.left), next = left; left < right; left = next) {
      const end = this.#endAbove(slices[left]);
      do next++;
      while (next < right && this.#endAbove(slices[next]) === end);
      if (Math.min(end, bottom) <= top) continue;
      brush.willPaint(left, top, next, Math.min(end, bottom));
      brush.rectangle(left, top, next, Math.min(end, bottom), this, tone);
    }
  }

  /** Follows `place`. The word that it shows at a pixel, before the haze, or 0. */
  wordAt(column: number, row: number, slice: WallSlice): number {
    if (!this.across.covers(column) || row < this.#top || row >= this.#endAbove(slice)) return 0;
    const { width, height, buffer } = this.texture;
    const [u, v] = [this.across.at(column) >> 16, this.down.at(row) >> 16];
    return buffer.words[(this.flipY ? height - 1 - v : v) * width + (this.flipX ? width - 1 - u : u)];
  }

  #endAbove(slice: WallSlice): number {
    return slice.distance < this.distance && slice.first < slice.end
      ? Math.min(slice.first, this.#bottom)
      : this.#bottom;
  }
}

function recolorOf(look: SpriteLook): Recolor | undefined {
  const isPlain = look.tint === NO_TINT && (look.flash ?? (look as Look).swap ?? (look as Look).colorKey) === undefined;
  return isPlain ? undefined : recolorFor(CALL, look);
}

/** Shell sort, which allocates nothing, and is quick on a list that was sorted in the last frame. */
export function sortFarToNear(stands: Stand[]): void {
  let gap = 1;
  while (gap * 9 < stands.length) gap = gap * 3 + 1;
  for (; gap > 0; gap = (gap - 1) / 3) {
    for (let next = gap; next < stands.length; next++) {
      const stand = stands[next];
      let at = next;
      for (; at >= gap && stand.isBehind(stands[at - gap]); at -= gap) stands[at] = stands[at - gap];
      stands[at] = stand;
    }
  }
}
