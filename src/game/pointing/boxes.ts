import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { compose, determinant, inverse, type Matrix, transformed } from '../../basics/matrix.ts';
import type { View } from '../../pixels/view.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { exactMatrix, shownPart, snappedMatrix } from '../../sprites/stance.ts';
import type { Entity } from '../../stage/entity.ts';
import { type Collider, hitboxOf } from '../collision/hitbox.ts';
import { shapesOverlap } from '../collision/overlaps.ts';

// Not `instanceof`, which would ship sprites with every game that picks.
export const isSprite = (entity: Entity): entity is Sprite => hidden.look in entity && 'sheet' in entity;

/** Whether it says where it is: as a sprite does, or in the ways that `overlaps` reads. */
export function hasBox(entity: Entity): boolean {
  const { hitbox, body, x, width, radius } = entity as Partial<Record<string, { width?: number }>> & Entity;
  return isSprite(entity) || (hitbox ?? body?.width ?? (x === undefined ? undefined : (width ?? radius))) !== undefined;
}

/** The point that a matrix takes to `point`, unless it flattens everything. */
export function undo(matrix: Matrix, point: Point): Point | undefined {
  if (determinant(matrix) === 0) return undefined;
  const [x, y] = transformed(inverse(matrix), [point.x, point.y]);
  return { x, y };
}

/** Whether the middle of a pixel of the screen is in the box of an entity that is drawn through this view. */
export function boxCovers(entity: Entity, view: View, pixel: Point): boolean {
  const middle = { x: pixel.x + 0.5 - view.originX, y: view.ySign * (pixel.y - view.originY) + 0.5 };
  if (!isSprite(entity)) {
    const point = view.matrix ? undo(view.matrix, middle) : middle;
    return point !== undefined && shapesOverlap(point, hitboxOf('pick', 'entity', entity as Entity & Collider));
  }
  const { frame, opacity, [hidden.look]: look } = entity;
  if (look?.visible === false || opacity <= 0) return false;
  const matrix = view.matrix
    ? compose(view.matrix, exactMatrix('pick', frame, entity, look))
    : snappedMatrix('pick', frame, entity, look);
  const point = undo(matrix, middle);
  return point !== undefined && shapesOverlap(point, shownPart(frame, look));
}
