import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { compose, determinant, inverse, type Matrix, translation } from '../../basics/matrix.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { exactMatrix, snappedMatrix } from '../../sprites/stance.ts';
import type { Entity } from '../entity.ts';
import { matrixAround, parentOf } from './family.ts';

/** The groups that ride on each sprite. */
export const riders = /* @__PURE__ */ new WeakMap<Entity, Set<Entity>>();

/** The place on a sprite where a group rides: a slice, or else the frame's pivot. */
export class Seat {
  readonly sprite: Sprite;
  readonly #rider: Entity;
  readonly #slice: string | undefined;
  #isAsked = false;

  constructor(rider: Entity, sprite: Sprite, slice: string | undefined) {
    this.sprite = sprite;
    this.#rider = rider;
    this.#slice = slice;
    riders.set(sprite, (riders.get(sprite) ?? new Set()).add(rider));
  }

  get isShown(): boolean {
    const { sheet, frameIndex, [hidden.look]: look } = this.sprite;
    return look?.visible !== false && (this.#slice === undefined || sheet.slice(this.#slice, frameIndex) !== undefined);
  }

  leave(): void {
    riders.get(this.sprite)?.delete(this.#rider);
  }

  /** The matrix from the seat to the coordinates of the rider's parent. */
  matrix(isExact: boolean): Matrix {
    const { sprite } = this;
    const { x, y } = this.#point();
    const isBeside = parentOf(sprite) === parentOf(this.#rider);
    const ofFrame = (isExact ? exactMatrix : snappedMatrix)('ride', sprite.frame, sprite, sprite[hidden.look]);
    const matrix = compose(ofFrame, translation(x, y));
    return isBeside ? matrix : compose(this.#betweenParents(), matrix);
  }

  /** In the pixels of the frame. */
  #point(): Point {
    const { sheet, frame, frameIndex, anchor } = this.sprite;
    const slice = this.#slice === undefined ? undefined : sheet.slice(this.#slice, frameIndex);
    if (slice) {
      const { x, y } = slice.pivot ?? { x: slice.width >> 1, y: slice.height >> 1 };
      return { x: slice.x + x, y: slice.y + y };
    }
    const { x, y } = frame.anchor ?? anchor ?? { x: 0, y: 0 };
    return { x: x * frame.width, y: y * frame.height };
  }

  #betweenParents(): Matrix {
    if (this.#isAsked) throw new Error('ride: a group cannot ride on a sprite that moves with that group.');
    this.#isAsked = true;
    try {
      const [from, to] = [matrixAround(this.sprite), matrixAround(this.#rider)];
      return determinant(to) === 0 ? to : compose(inverse(to), from);
    } finally {
      this.#isAsked = false;
    }
  }
}
