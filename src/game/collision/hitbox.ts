import type { Box, Edges, Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { checkBox, checkPoint } from '../../checks/geometry.ts';
import { atLeastZero, finite, refuse } from '../../checks/values.ts';
import type { PlacedMask } from './mask.ts';

/** A disc round (x, y). */
export interface Circle extends Point {
  /** In pixels. */
  radius: number;
}

/**
 * A shape in the world. With a `mask` field, it is a mask. Otherwise, it is a box if it has a `width`, a circle if it
 * has a `radius`, and a point if it has neither.
 */
export type Hitbox = Box | Circle | PlacedMask | Point;

/** A shape, or anything that has one as its `hitbox` or its `body`. */
export type Collider = Hitbox | { readonly hitbox: Hitbox } | { readonly body: Box };

export const isMask = (shape: Hitbox): shape is PlacedMask => (shape as PlacedMask).mask !== undefined;
export const isBox = (shape: Hitbox): shape is Box => (shape as Box).width !== undefined;
/** A point is a circle with no radius. */
export const radiusOf = (shape: Hitbox): number => (shape as Circle).radius ?? 0;

/** The shape of a collider, checked. A size that a tween has taken below 0 counts as 0. */
export function hitboxOf(call: string, name: string, collider: Collider): Hitbox {
  if (typeof collider !== 'object' || collider === null) {
    refuse(call, name, 'a box, a circle, a point or a placed mask', collider);
  }
  const { hitbox, body } = collider as { hitbox?: Hitbox; body?: Box };
  const shape = hitbox ?? (body?.width === undefined ? (collider as Hitbox) : body);
  checkPoint(call, name, shape);
  if (isMask(shape)) {
    // Not `instanceof`, which would bundle masks with every game that tests two boxes.
    if (!shape.mask?.[hidden.bits])
      refuse(call, `${name}.mask`, 'a Mask', shape.mask, ' Make one with new Mask(picture).');
  } else if (isBox(shape) || 'height' in shape) {
    const { x, y, width, height } = shape as Box;
    checkBox(call, name, shape as Box, finite);
    if (width < 0 || height < 0) return { x, y, width: Math.max(width, 0), height: Math.max(height, 0) };
  } else if ('radius' in shape && !(Number.isFinite(shape.radius) && shape.radius >= 0)) {
    return { x: shape.x, y: shape.y, radius: atLeastZero(call, `${name}.radius`, shape.radius) };
  } else if (!('radius' in shape)) checkMeantAsPoint(call, name, shape);
  return shape;
}

/** Some things have a size that no shape's field gives. Taken for points, they would silently miss everything. */
function checkMeantAsPoint(call: string, name: string, shape: Point): void {
  if ('sheet' in shape && 'frame' in shape) {
    throw new TypeError(`${call}: ${name} is a Sprite with no shape. Pass Mask.of(sprite), or give it a hitbox.`);
  }
  if ('w' in shape && 'h' in shape) throw new TypeError(`${call}: ${name} has w and h. A box needs width and height.`);
}

/** The upright rectangle round a shape. */
export function edgesOf(shape: Hitbox): Edges {
  const { x, y } = shape;
  if (isMask(shape)) {
    return { left: round(x), top: round(y), right: round(x) + shape.mask.width, bottom: round(y) + shape.mask.height };
  }
  if (isBox(shape)) return { left: x, top: y, right: x + shape.width, bottom: y + shape.height };
  const radius = radiusOf(shape);
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** Whether a placed mask has a pixel of the world, which must lie within its edges. */
export function hasPixel({ mask, flipX, flipY }: PlacedMask, edges: Edges, x: number, y: number): boolean {
  const column = flipX ? edges.right - 1 - x : x - edges.left;
  const row = flipY ? edges.bottom - 1 - y : y - edges.top;
  return mask[hidden.bits][row * mask.width + column] === 1;
}

/** Whether any of a placed mask's pixels that reach into `area` passes `test`. */
export function somePixel(shape: PlacedMask, area: Edges, test: (x: number, y: number) => boolean): boolean {
  const edges = edgesOf(shape);
  const left = Math.max(edges.left, Math.floor(area.left));
  const top = Math.max(edges.top, Math.floor(area.top));
  const columns = Math.min(edges.right, Math.floor(area.right) + 1) - left;
  const rows = columns > 0 ? Math.min(edges.bottom, Math.floor(area.bottom) + 1) - top : 0;
  // Counted from 0, because adding 1 to a huge coordinate changes nothing.
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (hasPixel(shape, edges, left + column, top + row) && test(left + column, top + row)) return true;
    }
  }
  return false;
}
