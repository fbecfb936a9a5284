import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { determinant, inverse, type Matrix, transformed } from '../../basics/matrix.ts';
import type { View } from '../../pixels/view.ts';
import type { Sprite } from '../../sprites/sprite.ts';
import { shownPart } from '../../sprites/stance.ts';
import type { Entity } from '../../stage/entity.ts';
import { Surface } from '../../surface/surface.ts';
import { type Collider, hitboxOf } from '../collision/hitbox.ts';
import { shapesOverlap } from '../collision/overlaps.ts';

/** The most pixels that `block` may have in order to serve a wide frame and a tall one at once. */
const LARGEST_SHARED = 1 << 22;

let block: Surface | undefined;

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

/** Whether the middle of a pixel of the screen is in the shape of an entity that is drawn through this view. */
export function shapeCovers(entity: Entity, view: View, pixel: Point): boolean {
  const middle = { x: pixel.x + 0.5 - view.originX, y: view.ySign * (pixel.y - view.originY) + 0.5 };
  const point = view.matrix ? undo(view.matrix, middle) : middle;
  return point !== undefined && shapesOverlap(point, hitboxOf('entityAt', 'entity', entity as Entity & Collider));
}

/** Draws a sprite as if its whole frame were opaque. Only a real blit rounds its edges just as the sprite's are. */
export function drawBox(screen: Surface, sprite: Sprite): void {
  const { x, y, frame, flipX, flipY, scale, rotation, opacity, [hidden.look]: look } = sprite;
  const { width, height } = shownPart(frame, look);
  if (look?.visible === false || opacity <= 0 || width * height === 0) return;
  const anchor = sprite.anchor ?? frame.anchor;
  screen.blit(opaque(width, height), x, y, {
    from: { x: 0, y: 0, width, height },
    anchor,
    flipX,
    flipY,
    scale,
    rotation,
  });
}

/** An opaque picture of at least this size. */
function opaque(width: number, height: number): Surface {
  if (block && block.width >= width && block.height >= height) return block;
  const [across, down] = [Math.max(width, block?.width ?? 0), Math.max(height, block?.height ?? 0)];
  block = across * down <= LARGEST_SHARED ? new Surface(across, down, 'heap') : new Surface(width, height, 'heap');
  block.clear(0xffffff);
  return block;
}
